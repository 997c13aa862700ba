import { lazy, memo, Suspense } from 'react'
import { ErrorBoundary } from '../shop/boundary.tsx'

// In development the compiler is still reading the types when the story is already on screen.
const PropsTables = lazy(async () => ({
  default: (await import('./props-tables.tsx')).PropsTables,
}))

/** The props and options of the hooks and components that a story uses. */
export const Props = memo(function Props({ names }: { names: string[] }) {
  if (names.length === 0) return null
  return (
    <section id="props" className="panel props" aria-label="Props">
      <ErrorBoundary>
        <Suspense fallback={<p className="about muted">Reading the types…</p>}>
          <PropsTables names={names} />
        </Suspense>
      </ErrorBoundary>
    </section>
  )
})
