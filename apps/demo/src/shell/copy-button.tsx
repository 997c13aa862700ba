import { useState } from 'react'

/** Copies `text`, and says whether the browser let it. */
export function CopyButton({ text, label }: { text: string; label?: string }) {
  const [outcome, setOutcome] = useState('')

  async function copy() {
    try {
      await navigator.clipboard.writeText(text)
      setOutcome('Copied')
    } catch {
      setOutcome('Not allowed: select the text')
    }
  }

  return (
    <>
      <span role="status" className="muted">
        {outcome}
      </span>
      <button
        type="button"
        className="small"
        aria-label={label}
        onClick={copy}
        onBlur={() => setOutcome('')}
      >
        Copy
      </button>
    </>
  )
}
