import { Highlight } from 'prism-react-renderer'

/** The colours come from the stylesheet, so that they follow the theme. */
const noTheme = { plain: {}, styles: [] }

export function Code({ text, language = 'tsx' }: { text: string; language?: string }) {
  return (
    <Highlight code={text.replace(/\n$/, '')} language={language} theme={noTheme}>
      {({ tokens }) => (
        <pre>
          {tokens.map((line) => [
            line.map(({ types, content, empty }, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: a token is only its place
              <span key={index} className={`token ${types.join(' ')}`}>
                {empty ? '' : content}
              </span>
            )),
            '\n',
          ])}
        </pre>
      )}
    </Highlight>
  )
}
