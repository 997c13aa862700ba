import { memo, useState } from 'react'
import { Code } from './code.tsx'
import { CopyButton } from './copy-button.tsx'
import type { LoadedStory } from './stories.ts'

/** The files that run the story, highlighted. Imports start folded, and are always copied. */
export const Source = memo(function Source({ files }: Pick<LoadedStory, 'files'>) {
  const [file, setFile] = useState(files[0])
  const code = file?.code ?? ''
  const imports = /^import .*?\n\n/s.exec(code)?.[0] ?? ''

  return (
    <section id="source" className="panel source" aria-label="Source">
      <div className="panel-bar">
        <div className="files">
          {files.map((each) => (
            <button
              type="button"
              key={each.name}
              aria-pressed={each === file}
              onClick={() => setFile(each)}
            >
              {each.name}
            </button>
          ))}
        </div>
        <CopyButton text={code} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div className="code" tabIndex={0}>
        {imports && (
          <details>
            <summary>imports</summary>
            <Code text={imports} />
          </details>
        )}
        <Code text={code.slice(imports.length)} />
      </div>
    </section>
  )
})
