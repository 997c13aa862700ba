'use client'

import { useEffect, useInsertionEffect, useRef, useState } from 'react'
import { useHandler } from '../hooks/use-handler.ts'
import { useQueryString } from '../page-param/use-query-string.ts'
import { settle, type Texts, withTexts } from './changes.ts'
import type { Layout } from './layout.ts'
import { toQueryString } from './read-list-params.ts'
import { keyOf, type ListState, readState, writeState } from './state.ts'
import type { UseListParamsOptions } from './types.ts'

const DEFAULT_DEBOUNCE = 300
const NO_TEXTS: Texts = new Map()

type Change = (state: ListState) => ListState

/** What controls show in place of the URL's values, since the URL follows later or respells them. */
interface Draft {
  texts: Texts
  /** The keys of the states that the URL is expected to have, in order. Any other ends the draft. */
  route: string[]
}

export interface ListStateHandle {
  /** The whole query string, with the parameters of others. */
  queryString: string
  state: ListState
  texts: Texts
  /** Navigates at once, and takes along what has been typed. */
  update(change: Change, options?: { replace: boolean }): void
  /** Shows `text` in a parameter's control, and replaces the history entry once typing pauses. */
  type(name: string, text: string): void
}

/** Keeps a list's state in the URL, and what is being typed beside it. */
export function useListState(
  layout: Layout,
  options: Pick<UseListParamsOptions, 'router' | 'serverSearch' | 'debounce'>,
): ListStateHandle {
  const { router, serverSearch = '', debounce = DEFAULT_DEBOUNCE } = options
  const url = useQueryString(router, String, toQueryString(serverSearch))
  const state = readState(url.value, layout)
  const routeKeys = () => url.route().map((search) => keyOf(readState(search, layout), layout))

  const [savedDraft, setDraft] = useState<Draft>()
  const draft = advance(savedDraft, keyOf(state, layout))
  if (draft !== savedDraft) setDraft(draft)

  // A ref, so that a change made in the same event as a keystroke sees it.
  const unsent = useRef(NO_TEXTS)

  const update = useHandler<ListStateHandle['update']>((change, navigation) => {
    let next = state
    url.edit((search) => {
      const last = readState(search, layout)
      next = settle(last, change(withTexts(last, unsent.current, layout)), layout)
      const isSame = keyOf(next, layout) === keyOf(last, layout)
      return isSame ? search : writeState(search, next, layout)
    }, navigation)
    unsent.current = NO_TEXTS
    const route = routeKeys()
    setDraft((last) => last && { texts: textsThatFit(last.texts, next, layout), route })
  })

  const type = useHandler<ListStateHandle['type']>((name, text) => {
    unsent.current = new Map(unsent.current).set(name, text)
    const route = routeKeys()
    setDraft((last) => ({ texts: new Map(last?.texts).set(name, text), route }))
  })

  const texts = draft?.texts ?? NO_TEXTS
  useEffect(() => {
    if (unsent.current.size === 0 || texts === NO_TEXTS) return
    const timer = setTimeout(() => update((typed) => typed, { replace: true }), debounce)
    return () => clearTimeout(timer)
  }, [texts, debounce, update])

  // As the draft ends, and not later, when the next keystroke may already have come.
  useInsertionEffect(() => {
    if (texts === NO_TEXTS) unsent.current = NO_TEXTS
  }, [texts])

  return { queryString: url.value, state, texts, update, type }
}

/** The draft once the URL has the state `key`. After Back or a link, there is none. */
function advance(draft: Draft | undefined, key: string): Draft | undefined {
  if (!draft?.route.includes(key)) return undefined
  const place = draft.route.indexOf(key)
  return place === 0 ? draft : { ...draft, route: draft.route.slice(place) }
}

/** The texts that still say what `state` holds, such as `1.50` for 1.5. */
function textsThatFit(texts: Texts, state: ListState, layout: Layout): Texts {
  const fits = (entry: [string, string]) =>
    keyOf(withTexts(state, new Map([entry]), layout), layout) === keyOf(state, layout)
  return new Map([...texts].filter(fits))
}
