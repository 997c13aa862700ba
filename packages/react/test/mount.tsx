import type { Client, Row } from '@api-bee/core'
import { ApiBeeProvider } from '@api-bee/react'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { render } from '@testing-library/react'
import { Component, type ReactNode, StrictMode, useLayoutEffect } from 'react'
import { onTestFinished, vi } from 'vitest'

interface AppProps {
  api: Client
  queryClient: QueryClient
  listFields?: string[] | undefined
  children?: ReactNode
}

export function App({ api, queryClient, listFields, children }: AppProps) {
  return (
    <QueryClientProvider client={queryClient}>
      <ApiBeeProvider client={api} listFields={listFields}>
        {children}
      </ApiBeeProvider>
    </QueryClientProvider>
  )
}

interface MountOptions<Props> {
  props?: Props
  strict?: boolean
  queryClient?: QueryClient
  listFields?: string[]
}

/** Runs hooks in a component. `commits` has each result that a user could have seen. */
export function mount<Result, Props = undefined>(
  api: Client,
  useHooks: (props: Props) => Result,
  { props, strict, queryClient = new QueryClient(), listFields }: MountOptions<Props> = {},
) {
  const commits: Result[] = []
  function tree(given: Props) {
    const app = (
      <App api={api} queryClient={queryClient} listFields={listFields}>
        <Probe useHooks={useHooks} given={given} commits={commits} />
      </App>
    )
    return strict ? <StrictMode>{app}</StrictMode> : app
  }
  const { rerender, unmount } = render(tree(props as Props))
  return {
    commits,
    queryClient,
    unmount,
    get now() {
      return commits.at(-1) as Result
    },
    show: (given: Props) => step(() => rerender(tree(given))),
    /** What `pick` gave over the commits since `from`, without repeats. */
    history<Picked>(pick: (result: Result) => Picked, from = 0): Picked[] {
      const all = commits.slice(from).map(pick)
      return all.filter((each, at) => !at || JSON.stringify(each) !== JSON.stringify(all[at - 1]))
    },
  }
}

interface ProbeProps<Result, Props> {
  useHooks(props: Props): Result
  given: Props
  commits: Result[]
}

function Probe<Result, Props>({ useHooks, given, commits }: ProbeProps<Result, Props>) {
  const result = useHooks(given)
  useLayoutEffect(() => void commits.push(result))
  return null
}

/**
 * Does something, then lets answers, React Query and React run their course. Unlike `act`, it
 * does not fold renders together, so a flicker stays visible. It counts turns, not time.
 */
export async function step(action?: () => unknown, turns = 8): Promise<void> {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  try {
    action?.()
    for (let turn = 0; turn < turns; turn++) {
      // A turn of the timers.
      await vi.dynamicImportSettled()
      await new Promise((resolve) => setImmediate(resolve))
    }
  } finally {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  }
}

export const titles = ({ entries }: { entries: readonly Row[] }) =>
  entries.map((row) => row.title).join(' ')

/** Shows what its children throw as an alert. */
export class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error & { code?: string } } = {}
  static getDerivedStateFromError = (error: Error) => ({ error })
  override render() {
    const { error } = this.state
    return error ? <p role="alert">{`${error.code}: ${error.message}`}</p> : this.props.children
  }
}

/** Keeps React's reports of errors that this test expects out of the output. */
export function silenceErrors() {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {})
  const quiet = (event: Event) => event.preventDefault()
  window.addEventListener('error', quiet)
  onTestFinished(() => {
    spy.mockRestore()
    window.removeEventListener('error', quiet)
  })
  return spy
}
