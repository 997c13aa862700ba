'use client'

import type { ApiBeeError } from '@api-bee/core'
import {
  type Mutation,
  type UseMutationOptions,
  type UseMutationResult,
  useMutation,
} from '@tanstack/react-query'
import { useEffect, useRef, useState } from 'react'
import { MultiMap } from '../cache/multi-map.ts'
import { type Binding, useBinding } from '../provider/context.ts'
import type { Command } from './command.ts'
import { mutationsOf, networkModeOf, OWNER, type Owner } from './mutations.ts'
import { Run } from './run.ts'

/** Options of the write hooks: React Query's mutation options, and `optimistic`. */
export interface WriteOptions<Data, Variables, Context = unknown>
  extends Omit<UseMutationOptions<Data, ApiBeeError, Variables, Context>, 'mutationFn'> {
  /** Whether the change shows before the server has confirmed it. The default is true. */
  optimistic?: boolean | undefined
}

/** A mutation whose change lies over the cache from `mutate` until it settles. */
export function useWrite<Data, Variables, Context>(
  { optimistic = true, ...options }: WriteOptions<Data, Variables, Context>,
  commandOf: (variables: Variables, binding: Binding) => Command,
  onRun?: (run: Run) => void,
): UseMutationResult<Data, ApiBeeError, Variables, Context> {
  const binding = useBinding()
  const { client, store } = binding
  const app = store.queryClient.defaultMutationOptions(options)
  // React Query gives a running mutation each render's options, which may be another client's.
  const [calls] = useState(() => new Calls())

  const owner: Owner = {
    mutations: mutationsOf(store),
    start(mutation: Mutation) {
      const { variables } = mutation.state
      const run = new Run(binding, mutation, {
        isShown: optimistic,
        command: () => commandOf(variables as Variables, binding),
      })
      calls.expect(variables, run)
      onRun?.(run)
      return run
    },
  }

  const mutation = useMutation<Data, ApiBeeError, Variables, Context>({
    ...app,
    ...{ [OWNER]: owner },
    networkMode: app.networkMode ?? networkModeOf(client),
    // Here rather than in mutationFn, so that a write that waits for the network shows too.
    onMutate(variables, call) {
      calls.meet(variables, call).begin()
      return app.onMutate?.(variables, call) as Context
    },
    mutationFn: (_, call) => calls.runOf(call)?.send() as Promise<Data>,
    onError(error, variables, context, call) {
      calls.runOf(call)?.fail(error)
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

/** Finds a callback's run. React Query gives callbacks the variables and a context, not the mutation. */
class Calls {
  readonly #expected = new MultiMap<unknown, Run>()
  readonly #runs = new WeakMap<object, Run>()

  expect(variables: unknown, run: Run): void {
    this.#expected.add(variables, run)
  }

  meet(variables: unknown, call: object): Run {
    const run = this.#expected.get(variables).values().next().value as Run
    this.#expected.delete(variables, run)
    if (run.hasFailed) return this.meet(variables, call)
    this.#runs.set(call, run)
    return run
  }

  runOf(call: object): Run | undefined {
    return this.#runs.get(call)
  }
}
