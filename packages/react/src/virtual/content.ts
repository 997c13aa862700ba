// The rendered list, and what is read from its elements.

/** Stands for the view where there is no layout: on a server, in jsdom, or while hidden. */
export const ASSUMED_HEIGHT = 600

/** What React has just put on screen. */
export interface Content {
  listKey: string
  count: number
  /** `count` is not all: the list is loading, or grows as it is scrolled. */
  mayGrow: boolean
  estimateSize: number
  /** The rendered rows, in order. `id` is absent for a placeholder or a row with no identity. */
  rows: { index: number; id: string | undefined; isLoaded: boolean }[]
  box: HTMLElement
  /** The element that gives the box its scroll range. */
  sizer: HTMLElement
  list: HTMLElement
  footer: HTMLElement | null
}

/** The height left for rows by the box's padding, and by an error that is stuck to its bottom. */
export function heightOfView(content: Content | undefined): number {
  if (!content?.box.clientHeight) return ASSUMED_HEIGHT
  const { box, sizer } = content
  const { paddingTop, paddingBottom } = getComputedStyle(box)
  let height = box.clientHeight - Number.parseFloat(paddingTop) - Number.parseFloat(paddingBottom)
  for (const child of box.children) {
    if (child !== sizer) height -= (child as HTMLElement).offsetHeight
  }
  return height >= 1 ? height : ASSUMED_HEIGHT
}

/** The height of each rendered row, by its index. There are none while the list is not drawn. */
export function rowHeightsOf({ list, rows }: Content): [index: number, height: number][] {
  const drawnHeight = list.getBoundingClientRect().height
  if (drawnHeight === 0) return []
  // A transform on an ancestor, as when a dialog opens, scales what is measured.
  const isScaled = Math.abs(drawnHeight - list.offsetHeight) > 1
  const scale = isScaled ? drawnHeight / list.offsetHeight : 1
  return rows.map(({ index }, position) => {
    const { height } = (list.children[position] as Element).getBoundingClientRect()
    return [index, Math.max(1, height / scale)]
  })
}

/** Whether a key is Home or End, pressed in the box where nothing else has a use for it. */
export function isJumpKey(event: KeyboardEvent, { box }: Content): boolean {
  if (event.key !== 'Home' && event.key !== 'End') return false
  if (event.defaultPrevented || event.shiftKey || event.altKey) return false
  const target = event.target as HTMLElement
  if (target === box) return true
  return box.contains(target) && target.matches('a, button:not([role]), summary')
}
