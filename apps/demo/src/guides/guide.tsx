import { lazy, Suspense } from 'react'
import { ErrorBoundary } from '../shop/boundary.tsx'

const GuidePage = lazy(async () => ({ default: (await import('./guide-page.tsx')).GuidePage }))

/** A page of docs/, which is part of the build, so that a story's link works on any host. */
export function Guide({ name }: { name: string }) {
  return (
    <ErrorBoundary>
      <Suspense>
        <GuidePage name={name} />
      </Suspense>
    </ErrorBoundary>
  )
}
