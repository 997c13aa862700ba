'use client'

import { ApiBeeError } from '@api-bee/core'
import { type UseMutationOptions, type UseMutationResult, useMutation } from '@tanstack/react-query'
import { useEffect, useRef, useState } from 'react'
import { identityOfTarget, type PendingWrite } from '../cache/pending.ts'
import { STORE } from '../cache/reset.ts'
import type { Store } from '../cache/store.ts'
import { type Binding, useBinding } from '../provider/context.ts'

/** Options of the write hooks: React Query's mutation options, and `optimistic`. */
export interface WriteOptions<Data, Variables, Context = unknown>
  extends Omit<UseMutationOptions<Data, ApiBeeError, Variables, Context>, 'mutationFn'> {
  /** Whether the change shows before the server has confirmed it. The default is true. */
  optimistic?: boolean | undefined
}

/** One call of `mutate`: what it will do, and how to send it to the href that its row then has. */
export interface PlannedWrite<Data> extends Omit<PendingWrite, 'madeAt' | 'isShown'> {
  send(href: string): Promise<Data>
}

interface Running<Data> {
  store: Store
  write: PendingWrite & PlannedWrite<Data>
}

/** A mutation whose change lies over the cache from `mutate` until it settles. */
export function useWrite<Data, Variables, Context>(
  { optimistic = true, ...options }: WriteOptions<Data, Variables, Context>,
  plan: (binding: Binding, variables: Variables) => PlannedWrite<Data>,
): UseMutationResult<Data, ApiBeeError, Variables, Context> {
  const binding = useBinding()
  const { client, store } = binding
  const app = store.queryClient.defaultMutationOptions(options)
  const needsNetwork = !client.adapter.capabilities?.('/').offline
  // React Query gives a running mutation each render's options, which may be another client's.
  const [running] = useState(() => new WeakMap<object, Running<Data>>())

  const mutation = useMutation<Data, ApiBeeError, Variables, Context>({
    ...app,
    ...{ [STORE]: store },
    networkMode: app.networkMode ?? (needsNetwork ? 'online' : 'always'),
    // Here rather than in mutationFn, so that a write that waits for the network shows too.
    onMutate(variables, call) {
      if (wasDropped(store, variables)) throw resetError()
      const write = { ...plan(binding, variables), madeAt: store.now(), isShown: optimistic }
      running.set(call, { store, write })
      store.pending.add(write)
      return app.onMutate?.(variables, call) as Context
    },
    mutationFn: (_, call) => send(running.get(call)),
    onError(error, variables, context, call) {
      const failed = running.get(call)
      failed?.store.pending.fail(failed.write, error)
      return app.onError?.(error, variables, context, call)
    },
  })

  // A mutation's variables and answer are the last user's too.
  const epoch = useRef(store.epoch)
  useEffect(() => {
    if (epoch.current !== store.epoch) mutation.reset()
    epoch.current = store.epoch
  })
  return mutation
}

async function send<Data>(running: Running<Data> | undefined): Promise<Data> {
  if (!running) throw resetError()
  const { store, write } = running
  await turnOf(store, write)
  if (!store.pending.has(write)) throw write.refusal ?? resetError()
  const data = await write.send(write.href)
  // The client's event ends the write, unless no provider is listening.
  store.inbox.run(() => store.pending.end(write))
  return data
}

/** Waits for earlier writes to the same row, which a slow `onMutate` or a retry may hold up. */
function turnOf({ pending }: Store, write: PendingWrite): Promise<void> {
  return new Promise((resolve) => {
    write.onTurn = () => {
      if (!pending.has(write) || pending.firstFor(identityOfTarget(write)) === write) resolve()
    }
    write.onTurn()
  })
}

/** The mutation cache's own `onMutate` comes before ours, and leaves time for a reset. */
function wasDropped(store: Store, variables: unknown): boolean {
  if (!store.hasDroppedMutations) return false
  const mutations = store.queryClient.getMutationCache().findAll({ status: 'pending' })
  return !mutations.some(({ state }) => state.variables === variables)
}

/** A write from before a reset would go out with the next user's credentials. */
function resetError(): ApiBeeError {
  return new ApiBeeError('conflict', 'The write was not sent: the client was reset.')
}
