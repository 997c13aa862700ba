import type { Row } from '@api-bee/core'
import { Aliases, type Link, linkOf } from './aliases.ts'
import { MultiMap } from './multi-map.ts'
import { markKey } from './row-key.ts'
import { isContainer } from './values.ts'
import { type Copy, findCopies, isListed, isNested, type View } from './view.ts'
import { runsOf } from './view-data.ts'

/** Finds the copies of a row. It points into React Query's data, and forgets what that drops. */
export class RowIndex {
  readonly aliases: Aliases = new Aliases()
  readonly #copies = new MultiMap<string, Copy>()
  readonly #links = new WeakMap<Copy, Link>()
  /** The `rowKey` of each row that began as a pending one. */
  readonly #keys = new Map<string, string>()

  /** How many rows have a copy. */
  get size(): number {
    return this.#copies.size
  }

  has(identity: string): boolean {
    return this.#copies.has(identity)
  }

  copiesAt(identity: string): ReadonlySet<Copy> {
    return this.#copies.get(identity)
  }

  /** The copies of a row that goes by these names. */
  copiesOf(names: readonly string[]): Copy[] {
    return names.flatMap((name) => [...this.#copies.get(name)])
  }

  /** Whether a page or the feed of this view's list has the row at its top level. */
  isInListOf({ group }: View, identity: string): boolean {
    for (const copy of this.#copies.get(identity)) {
      if (copy.view.group === group && isListed(copy)) return true
    }
    return false
  }

  /** Gives every copy of a row a `rowKey`, from now on. */
  setKey(identity: string, key: string): void {
    this.#keys.set(identity, key)
    for (const copy of this.#copies.get(identity)) markKey(copy.row, key)
  }

  keyOf(identity: string): string | undefined {
    return this.#keys.get(identity)
  }

  forgetKeys(): void {
    this.#keys.clear()
  }

  /** Gives a view its new data, visiting only the rows that differ. */
  update(view: View, data: unknown): { added: Copy[]; dropped: Copy[] } {
    const { addedRoots, droppedRoots } = diffRoots(view, view.data, data)
    view.data = data
    const dropped = droppedRoots.flatMap((root) => this.#drop(view, root))
    const added = addedRoots.flatMap((root) => this.#add(view, root))
    return { added, dropped }
  }

  #add(view: View, root: Row): Copy[] {
    if (view.copies.has(root)) return []
    const copies = findCopies(view, root)
    view.copies.set(root, copies)
    for (const copy of copies) {
      this.#copies.add(copy.identity, copy)
      markKey(copy.row, this.#keys.get(copy.identity))
      if (!isNested(copy)) this.#link(copy)
    }
    return copies
  }

  #link(copy: Copy): void {
    const foundAt = isListed(copy) || copy.view.hasMoved ? copy.identity : copy.view.identity
    const link = linkOf(foundAt, copy.row)
    if (!link) return
    this.#links.set(copy, link)
    this.aliases.add(link)
  }

  #drop(view: View, root: Row): Copy[] {
    const copies = view.copies.get(root) ?? []
    view.copies.delete(root)
    for (const copy of copies) {
      this.#copies.delete(copy.identity, copy)
      const link = this.#links.get(copy)
      if (link) this.aliases.delete(link)
    }
    return copies
  }
}

/** The top-level rows that only one of two states of a view has. */
export function diffRoots(
  { kind }: View,
  before: unknown,
  after: unknown,
): { addedRoots: Row[]; droppedRoots: Row[] } {
  const [oldRuns, newRuns] = [runsOf(kind, before), runsOf(kind, after)]
  const oldRoots = ([] as Row[]).concat(...onlyIn(oldRuns, newRuns))
  const newRoots = ([] as Row[]).concat(...onlyIn(newRuns, oldRuns))
  return {
    addedRoots: onlyIn(newRoots, oldRoots).filter(isContainer),
    droppedRoots: onlyIn(oldRoots, newRoots).filter(isContainer),
  }
}

function onlyIn<T>(these: T[], others: T[]): T[] {
  const unmatched = these.filter((item, index) => item !== others[index])
  const excluded = new Set(others.filter((item, index) => item !== these[index]))
  return unmatched.filter((item) => !excluded.has(item))
}
