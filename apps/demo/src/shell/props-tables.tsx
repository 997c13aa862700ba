import api from 'virtual:api-bee/props'
import { useState } from 'react'
import type { ApiEntry, Prop } from '../../props/types.ts'

export function PropsTables({ names }: { names: string[] }) {
  const entries = names.flatMap((name) => api.filter((entry) => entry.name === name))
  const [shown, show] = useState(entries[0])
  if (!shown) return null
  return (
    <>
      <div className="panel-bar">
        <div className="files">
          {entries.map((entry) => (
            <button
              type="button"
              key={entry.name}
              aria-pressed={entry === shown}
              onClick={() => show(entry)}
            >
              {labelOf(entry)}
            </button>
          ))}
        </div>
      </div>
      <p className="about">
        <Prose text={shown.summary} />{' '}
        <span className="muted">
          From <code>{shown.from}</code>.
        </span>
      </p>
      {shown.props.length > 0 && <Table entry={shown} />}
      {shown.inherits.length > 0 && (
        <p className="about muted">
          It {shown.props.length > 0 && 'also '}takes {shown.inherits.join(', and ')}.
        </p>
      )}
    </>
  )
}

function Table({ entry }: { entry: ApiEntry }) {
  return (
    <table aria-label={labelOf(entry)}>
      <thead>
        <tr>
          <th scope="col">{entry.kind === 'hook' ? 'Argument or option' : 'Prop'}</th>
          <th scope="col">Type and meaning</th>
          <th scope="col">Default</th>
        </tr>
      </thead>
      <tbody>
        {entry.props.map((prop) => (
          <PropRow key={prop.name} prop={prop} />
        ))}
      </tbody>
    </table>
  )
}

function PropRow({ prop }: { prop: Prop }) {
  return (
    <tr>
      <th scope="row">
        <code>{prop.name}</code> {prop.isRequired && <span className="badge">required</span>}
      </th>
      <td>
        <code className="type">{prop.type}</code>
        <Prose text={prop.description} />
      </td>
      <td>{prop.fallback && <Prose text={prop.fallback} />}</td>
    </tr>
  )
}

/** A doc comment, whose only markup is code between backticks. */
function Prose({ text }: { text: string }) {
  return text.split('`').map((piece, index) => {
    // biome-ignore lint/suspicious/noArrayIndexKey: a piece is only its place
    return index % 2 ? <code key={index}>{piece}</code> : piece
  })
}

function labelOf({ name, kind }: ApiEntry): string {
  return kind === 'component' ? `<${name}>` : `${name}()`
}
