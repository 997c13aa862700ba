export function Missing({ kind, name }: { kind: 'story' | 'guide'; name: string }) {
  return (
    <div className="intro">
      <title>{`No such ${kind} · API Bee`}</title>
      <h1>No such {kind}</h1>
      <p>
        There is no {kind} called “{name}”. Choose a story from the list.
      </p>
    </div>
  )
}
