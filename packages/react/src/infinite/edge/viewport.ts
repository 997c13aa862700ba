/** The nearest box around `element`, itself included, that has something to scroll. */
export function scrollerOf(element: Element | null): Element | null {
  return boxesAround(element).find((box) => box.scrollHeight > box.clientHeight) ?? null
}

/** The nearest box around `element` that scrolls once it is full, or else the page. */
export function boxOf(element: Element): Element {
  return boxesAround(element)[0] ?? document.scrollingElement ?? document.documentElement
}

/** The top and bottom of what can be seen around an element, in the window's coordinates. */
export function viewOf(element: Element): { top: number; bottom: number } {
  return scrollerOf(element)?.getBoundingClientRect() ?? { top: 0, bottom: innerHeight }
}

/** Scrolls the box around an element, or else the window. */
export function scrollAround(element: Element, top: number): void {
  if (Math.abs(top) < 1) return
  const scroller = scrollerOf(element) ?? window
  scroller.scrollBy({ top, behavior: 'instant' })
}

/** The index of the first row that reaches below a line, or the number of rows if none does. */
export function firstRowBelow(rows: readonly Element[], line: number): number {
  let low = 0
  let high = rows.length
  while (low < high) {
    const middle = Math.floor((low + high) / 2)
    if ((rows[middle] as Element).getBoundingClientRect().bottom > line) high = middle
    else low = middle + 1
  }
  return low
}

export function topOf(element: Element): number {
  return element.getBoundingClientRect().top
}

function boxesAround(element: Element | null): Element[] {
  const boxes: Element[] = []
  for (let box = element; box && box !== document.scrollingElement; box = box.parentElement) {
    const scrolls = /auto|scroll/.test(getComputedStyle(box).overflowY)
    if (scrolls && !standsForWindow(box)) boxes.push(box)
  }
  return boxes
}

/** The overflow of the body goes to the window, unless the root has its own. */
function standsForWindow(box: Element): boolean {
  return box === document.body && getComputedStyle(document.documentElement).overflowY === 'visible'
}
