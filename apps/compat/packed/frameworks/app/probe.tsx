'use client'

import { useRouter, useSearchParams } from 'next/navigation'
import { useEffect, useState } from 'react'

/** Once hydrated, shows the query string as Next.js knows it, and can refresh the route. */
export function Probe() {
  const [router, search] = [useRouter(), useSearchParams()]
  const [isHydrated, setHydrated] = useState(false)
  useEffect(() => setHydrated(true), [])
  if (!isHydrated) return null
  return (
    <>
      <output>{String(search)}</output>
      <button type="button" onClick={() => router.refresh()}>
        Refresh
      </button>
    </>
  )
}
