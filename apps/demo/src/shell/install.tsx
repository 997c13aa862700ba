import readme from '../../../../README.md?raw'
import { CopyButton } from './copy-button.tsx'
import { followLink, guideHref } from './route.ts'

// Taken from the README, so that the two cannot disagree.
const command = /^npm install .*api-bee.*$/m.exec(readme)?.[0] ?? ''

export function Install() {
  return (
    <section className="install" aria-label="Install">
      <p>
        <b>Install.</b> The packages are on no registry yet, so{' '}
        <a href={guideHref('getting-started.md#install')} onClick={followLink}>
          pack them in a clone
        </a>
        , then in your app:
      </p>
      <div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
        <code tabIndex={0}>{command}</code>
        <CopyButton text={command} label="Copy the install command" />
      </div>
    </section>
  )
}
