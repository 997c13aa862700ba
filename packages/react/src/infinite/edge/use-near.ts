'use client'

import { type RefObject, useEffect } from 'react'
import { scrollerOf } from './viewport.ts'

interface Nearness {
  /** Called once when the edge comes within `margin` of the view. Absent while it must not be. */
  onNear: (() => void) | undefined
  margin: number
  /** When it changes, the edge is looked at afresh. */
  content: unknown
  /** Waits a frame, in which the other edge may start a load and so call this one off. */
  yields: boolean
}

/** Watches an edge. A new observer reports at once, so a list that is too short goes on loading. */
export function useNear(
  ref: RefObject<HTMLElement | null>,
  { onNear, margin, content, yields }: Nearness,
): void {
  // biome-ignore lint/correctness/useExhaustiveDependencies: new rows call for a new observer
  useEffect(() => {
    const edge = ref.current
    if (!edge || !onNear || typeof IntersectionObserver === 'undefined') return
    let frame = 0
    const observer = new IntersectionObserver(
      (records) => {
        if (!records.at(-1)?.isIntersecting) return
        observer.disconnect()
        if (yields) frame = requestAnimationFrame(onNear)
        else onNear()
      },
      { root: scrollerOf(edge.parentElement), rootMargin: `${margin}px 0px` },
    )
    observer.observe(edge)
    return () => {
      observer.disconnect()
      if (frame) cancelAnimationFrame(frame)
    }
  }, [ref, onNear, margin, content, yields])
}
