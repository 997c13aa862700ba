// An edge stands beside markup that is not ours, and has to find the rows in it.

const EDGE = '[data-infinite-list="start"], [data-infinite-list="end"]'
const MARKED = '[data-infinite-list="rows"]'
const ROW_LIKE = 'li, tbody > tr, article, [role="row"], [role="listitem"]'
/** A few children of the rows' parent may be something else, such as a heading. */
const MAX_EXTRA_CHILDREN = 2

/** The rows of a list on screen. */
export interface FoundRows {
  /** In the order of the document. */
  rows: Element[]
  /** The outermost element beside the edge in which they start, such as their table. */
  block: Element
  /** The edge comes before them. */
  isEdgeFirst: boolean
}

/** The elements that stand for a list's `count` rows, in the markup nearest to its edge. */
export function findRows(edge: Element | null, count: number): FoundRows | undefined {
  if (!edge || count === 0) return undefined
  // The edge may have wrappers of its own, such as a cell in the foot of a table.
  for (let wrapper = edge; wrapper.parentElement; wrapper = wrapper.parentElement) {
    const siblings = childrenOf(wrapper.parentElement).filter(
      (child) => child !== wrapper && !child.matches(EDGE),
    )
    if (siblings.length === 0) continue
    const rows = rowsAmong(siblings, count)
    const first = rows[0] as Element
    const block = siblings.find((sibling) => sibling.contains(first)) as Element
    const isEdgeFirst = (edge.compareDocumentPosition(first) & Node.DOCUMENT_POSITION_FOLLOWING) > 0
    return { rows, block, isEdgeFirst }
  }
  return undefined
}

/** The first of these guesses that finds anything. */
function rowsAmong(siblings: Element[], count: number): Element[] {
  const guesses = [
    () => siblings.filter((sibling) => sibling.matches(MARKED)).flatMap(childrenOf),
    () => closestRun(siblings, count),
    () => siblings.flatMap((sibling) => [...sibling.querySelectorAll(ROW_LIKE)]),
  ]
  for (const guess of guesses) {
    const rows = guess()
    if (rows.length > 0) return rows
  }
  return siblings
}

/** The children of one element that number `count`, or a few more. The outermost wins a tie. */
function closestRun(siblings: Element[], count: number): Element[] {
  const runs = [siblings]
  for (const run of runs) {
    if (run.length === count) return run
    const mayWrapRows = run.length < count || run === siblings
    if (mayWrapRows) for (const element of run) runs.push(childrenOf(element))
  }
  const fitting = runs.filter(
    ({ length }) => length > count && length <= count + MAX_EXTRA_CHILDREN,
  )
  return fitting.sort((a, b) => a.length - b.length)[0] ?? []
}

/** Several times as fast as spreading `children`, which counts in a list of thousands. */
function childrenOf(parent: Element): Element[] {
  const children: Element[] = []
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child)
  }
  return children
}
