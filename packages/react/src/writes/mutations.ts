import type { Client } from '@api-bee/core'
import type { Mutation, MutationCacheNotifyEvent, NetworkMode } from '@tanstack/react-query'
import type { Store } from '../cache/store.ts'
import { Outbox } from './outbox.ts'
import { notSentError } from './plan.ts'
import { Run } from './run.ts'
import { commandOfSaved, type SavedWrite, savedWriteOf } from './saved-write.ts'
import { forbid } from './send-once.ts'

type Action = Extract<MutationCacheNotifyEvent, { type: 'updated' }>['action']

/** The mutation option that marks a write as ours. */
export const OWNER: unique symbol = /* @__PURE__ */ Symbol.for('api-bee.owner')

export interface Owner {
  mutations: Mutations
  /** Makes the run for a call of `mutate`. A restored write has one already. */
  start?(mutation: Mutation): Run
}

export function mutationsOf(store: Store): Mutations {
  store.mutations ??= new Mutations(store)
  return store.mutations as Mutations
}

export function networkModeOf(client: Client): NetworkMode {
  return client.adapter.capabilities?.('/').offline ? 'always' : 'online'
}

/** Follows one client's writes in React Query's mutation cache, and revives the restored ones. */
export class Mutations {
  readonly #store: Store
  readonly #outbox = new Outbox()
  /** The runs that have not settled. */
  readonly #runs = new Map<Mutation, Run>()
  /** The stored writes that this page has had, so that restoring one again adds nothing. */
  readonly #storedIds = new Set<string>()

  constructor(store: Store) {
    this.#store = store
    this.#cache.subscribe((event) => this.#onEvent(event))
  }

  /** Revives the writes that were restored before a provider had mounted. */
  restoreAll(): void {
    for (const mutation of this.#cache.getAll()) this.#restore(mutation)?.show()
  }

  /** A write from before a reset would go out with the next user's credentials. */
  dropAll(): void {
    const runs = [...this.#runs.values()]
    for (const run of runs) run.abort(notSentError('the client was reset'))
    const settled = this.#cache.getAll().filter((each) => ownerOf(each)?.mutations === this)
    for (const mutation of [...this.#runs.keys(), ...settled]) this.#cache.remove(mutation)
  }

  get #cache() {
    return this.#store.queryClient.getMutationCache()
  }

  #onEvent(event: MutationCacheNotifyEvent): void {
    if (event.type === 'added') {
      const restored = this.#restore(event.mutation)
      // `hydrate` adds the queries, with the rows that the write lies over, after the mutations.
      if (restored) queueMicrotask(restored.show)
    }
    if (event.type === 'removed') this.#onRemoved(event.mutation)
    if (event.type === 'updated') this.#onUpdated(event.mutation, event.action)
  }

  /** React Query never resumes a mutation that it has dropped, so it must hold up no other. */
  #onRemoved(mutation: Mutation): void {
    const run = this.#runs.get(mutation)
    if (!run?.isWaiting) return
    this.#runs.delete(mutation)
    run.discard(notSentError('the mutation cache was cleared'))
  }

  #onUpdated(mutation: Mutation, action: Action): void {
    if (action.type === 'pending') this.#start(mutation)
    // The mutation cache's own `onMutate` may fail before the hook has met the run.
    if (action.type === 'error') this.#runs.get(mutation)?.fail(action.error)
    if (action.type === 'success' || action.type === 'error') this.#runs.delete(mutation)
    const run = this.#runs.get(mutation)
    if (run && mutation.state.isPaused) this.#storedIds.add(run.save())
  }

  #start(mutation: Mutation): void {
    const owner = ownerOf(mutation)
    if (owner?.mutations !== this || !owner.start || this.#runs.has(mutation)) return
    const run = owner.start(mutation)
    this.#runs.set(mutation, run)
    if (run.isOffline) run.enter(this.#outbox)
  }

  #restore(mutation: Mutation): { show(): void } | undefined {
    const { client } = this.#store
    const saved = savedWriteOf(mutation)
    if (!client || saved?.client !== client.name || !isUnsent(mutation)) return undefined
    const resetAt = Math.max(this.#store.resetAt ?? 0, client.resetAt ?? 0)
    const predatesReset = Math.floor(saved.madeAt) <= resetAt
    if (predatesReset) forbid(saved.id)
    if (predatesReset || this.#storedIds.has(saved.id)) {
      this.#cache.remove(mutation)
      return undefined
    }
    this.#storedIds.add(saved.id)
    return this.#revive(client, mutation, saved)
  }

  #revive(client: Client, mutation: Mutation, saved: SavedWrite): { show(): void } {
    const run = new Run({ client, store: this.#store }, mutation, {
      id: saved.id,
      isShown: saved.optimistic,
      command: () => commandOfSaved(client, saved),
    })
    const app = mutation.options
    mutation.setOptions({
      ...app,
      ...{ [OWNER]: { mutations: this } },
      networkMode: app.networkMode ?? networkModeOf(client),
      mutationFn: () => run.send(),
      onError(error, ...rest) {
        run.fail(error)
        return app.onError?.(error, ...rest)
      },
    })
    this.#runs.set(mutation, run)
    run.enter(this.#outbox)
    mutation.state = { ...mutation.state, status: 'pending', error: null }
    // The mutation reports its own failure.
    mutation.execute(mutation.state.variables).catch(() => {})
    return { show: () => run.beginQuietly() }
  }
}

function ownerOf({ options }: Mutation): Owner | undefined {
  return (options as { [OWNER]?: Owner })[OWNER]
}

/** A restored write that was resumed before its provider mounted has failed, but was never tried. */
function isUnsent(mutation: Mutation): boolean {
  const { status, error } = mutation.state
  if (ownerOf(mutation)) return false
  return status === 'pending' || error?.message === 'No mutationFn found'
}
