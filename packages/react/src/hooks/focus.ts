export function isFocusLost(): boolean {
  return document.activeElement === document.body
}

/** Focuses any element, without adding it to the tab order or moving the view. */
export function focusOn(element: Element): void {
  const target = element as HTMLElement
  if (!target.hasAttribute('tabindex') && target.tabIndex < 0) target.setAttribute('tabindex', '-1')
  target.focus({ preventScroll: true })
}
