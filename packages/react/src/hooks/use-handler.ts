'use client'

import { useCallback, useInsertionEffect, useRef } from 'react'

/** A function that never changes, and calls the latest `handler`. */
export function useHandler<Handler extends (...args: never[]) => unknown>(
  handler: Handler,
): Handler {
  const latest = useRef(handler)
  useInsertionEffect(() => {
    latest.current = handler
  })
  return useCallback((...args: never[]) => latest.current(...args), []) as Handler
}
