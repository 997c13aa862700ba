import type { ReactNode } from 'react'

/** The part of a hook's result that decides between rows, placeholders and a message. */
interface Result {
  entries: readonly unknown[]
  perPage?: number | null
  error: Error | null
  isPending: boolean
  isFetching: boolean
  isPaused?: boolean
  isPlaceholderData?: boolean
  refetch(): unknown
}

interface Props {
  of: Result
  /** How many rows to make room for, so that nothing jumps when they arrive or run out. */
  size: number
  children: ReactNode
}

export function Cards({ of, size, children }: Props) {
  return (
    <Frame of={of}>
      <ul className="cards">
        {children}
        <Blanks count={room(of, size)} />
      </ul>
    </Frame>
  )
}

export function Rows({ of, size, children }: Props) {
  return (
    <Frame of={of}>
      <ul className="rows">
        {children}
        <Blanks count={room(of, size)} />
      </ul>
    </Frame>
  )
}

export function Table({ of, size, head, children }: Props & { head: ReactNode }) {
  return (
    <Frame of={of}>
      <table>
        <thead>
          <tr>{head}</tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
      <ul className="rows compact" aria-hidden>
        <Blanks count={room(of, size)} />
      </ul>
    </Frame>
  )
}

/** Placeholders that shimmer while something around them is loading. */
function Blanks({ count }: { count: number }) {
  // biome-ignore lint/suspicious/noArrayIndexKey: they are all alike
  return Array.from({ length: count }, (_, key) => <li key={key} className="blank" aria-hidden />)
}

export function Skeleton({ look = 'cards', count }: { look?: 'cards' | 'rows'; count: number }) {
  return (
    <div role="img" aria-label="Loading" data-loading>
      <ul className={look} aria-hidden>
        <Blanks count={count} />
      </ul>
    </div>
  )
}

export function Failure({
  error,
  retry,
  announce = true,
}: {
  error: Error
  retry(): unknown
  announce?: boolean
}) {
  return (
    <div className="message failure" role={announce ? 'alert' : undefined}>
      <b>That did not load</b>
      <p>{error.message}</p>
      <button type="button" onClick={() => retry()}>
        Try again
      </button>
    </div>
  )
}

function Frame({ of, children }: Omit<Props, 'size'>) {
  const isLoading = of.entries.length === 0 && of.isFetching
  const isWaiting = of.isPaused && (of.isPending || of.isPlaceholderData)
  return (
    <div
      className="results"
      aria-busy={isLoading || of.isPlaceholderData}
      data-loading={isLoading || undefined}
    >
      {children}
      {isWaiting && (
        <div className="message" role="status">
          <b>Waiting for the network</b>
          <p>These rows load as soon as it is back.</p>
        </div>
      )}
      {of.error && !of.isFetching && <Failure error={of.error} retry={of.refetch} />}
      {of.entries.length === 0 && !of.error && !of.isPending && !isLoading && (
        <div className="message" role="status">
          <b>Nothing here</b>
          <p>No product matches. Try fewer words.</p>
        </div>
      )}
    </div>
  )
}

function room(of: Result, size: number): number {
  return Math.max(0, (of.perPage ?? size) - of.entries.length)
}
