import type { ComponentProps } from 'react'

/** A scrolling box that the keyboard can reach. */
export function Scroller({ className = '', ...props }: ComponentProps<'section'>) {
  // biome-ignore lint/a11y/noNoninteractiveTabindex: Safari does not focus a scrolling box by itself
  return <section className={`scroller ${className}`} tabIndex={0} {...props} />
}
