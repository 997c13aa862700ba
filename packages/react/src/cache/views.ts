import type { Query } from '@tanstack/react-query'
import { type Key, partsOf } from './keys.ts'
import { MultiMap } from './multi-map.ts'
import { createGroup, createView, type Group, topicsOfPath, type View } from './view.ts'

/** All views of one client, found without a scan of React Query's cache. */
export class Views {
  readonly #byKey = new Map<string, View>()
  readonly #groups = new Map<string, Group>()
  readonly #byPath = new MultiMap<string, Group>()
  readonly #byTopic = new MultiMap<string, Group>()

  all(): View[] {
    return [...this.#byKey.values()]
  }

  at(key: Key): View | undefined {
    return this.#byKey.get(key.join())
  }

  /** The pages that share a key's list. */
  pagesOf(key: Key): View[] {
    const views = this.#groups.get(partsOf(key).groupId)?.views ?? []
    return [...views].filter((view) => view.kind === 'page')
  }

  /** The view of the row at this very href. */
  openedAt(identity: string): View | undefined {
    return this.#groups.get(identity)?.views.values().next().value
  }

  groupsAt(path: string): ReadonlySet<Group> {
    return this.#byPath.get(path)
  }

  /** The lists that may have rows of a kind. */
  listsOf(topic: string): ReadonlySet<Group> {
    return this.#byTopic.get(topic)
  }

  add(query: Query, key: Key): View {
    const parts = partsOf(key)
    const group = this.#groups.get(parts.groupId) ?? this.#addGroup(createGroup(parts))
    const view = createView(query, parts, group)
    group.views.add(view)
    this.#byKey.set(key.join(), view)
    return view
  }

  addTopic(group: Group, topic: string): void {
    group.topics.add(topic)
    this.#byTopic.add(topic, group)
  }

  delete(view: View): void {
    const { group } = view
    this.#byKey.delete(view.query.queryKey.join())
    group.views.delete(view)
    if (group.views.size > 0) return
    this.#groups.delete(group.id)
    this.#byPath.delete(group.path, group)
    for (const topic of group.topics) this.#byTopic.delete(topic, group)
  }

  #addGroup(group: Group): Group {
    this.#groups.set(group.id, group)
    this.#byPath.add(group.path, group)
    if (group.isList) for (const topic of topicsOfPath(group.path)) this.addTopic(group, topic)
    return group
  }
}

export function viewsOf(groups: Iterable<Group>): View[] {
  return [...groups].flatMap((group) => [...group.views])
}

/** Whether React Query still has the view's query. */
export function isCached(view: View): boolean {
  return view.group.views.has(view)
}
