// biome-ignore-all lint/suspicious/noArrayIndexKey: a page never changes, so a part is only its place
// biome-ignore-all lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll code and tables
import { lexer, type MarkedToken, type Token, type Tokens } from 'marked'
import { createContext, Fragment, type ReactNode, use } from 'react'
import { Code } from '../shell/code.tsx'
import { followLink, guideHref } from '../shell/route.ts'
import { slugOf } from './slug.ts'

const PageContext = createContext('')

/** Draws a page of docs/ as elements. HTML in the text stays text. */
export function Markdown({ text, page }: { text: string; page: string }) {
  return <PageContext value={page}>{draw(lexer(text))}</PageContext>
}

type Drawers = { [Each in MarkedToken as Each['type']]?: (token: Each) => ReactNode }

const drawers: Drawers = {
  heading({ depth, text, tokens }) {
    const Heading = `h${depth}` as 'h1'
    return <Heading id={slugOf(text)}>{draw(tokens)}</Heading>
  },
  list({ ordered, items }) {
    const List = ordered ? 'ol' : 'ul'
    return <List>{draw(items)}</List>
  },
  code: ({ text, lang = '' }) => (
    <div className="code" tabIndex={0}>
      <Code text={text} language={lang.split(' ')[0]} />
    </div>
  ),
  list_item: ({ tokens }) => <li>{draw(tokens)}</li>,
  paragraph: ({ tokens }) => <p>{draw(tokens)}</p>,
  blockquote: ({ tokens }) => <blockquote>{draw(tokens)}</blockquote>,
  strong: ({ tokens }) => <b>{draw(tokens)}</b>,
  em: ({ tokens }) => <em>{draw(tokens)}</em>,
  codespan: ({ text }) => <code>{text}</code>,
  text: ({ text, tokens }) => (tokens ? draw(tokens) : text),
  escape: ({ text }) => text,
  image: ({ text }) => text,
  link: (link) => <Link {...link} />,
  table: (table) => <Table {...table} />,
  hr: () => <hr />,
  def: () => null,
}

function draw(tokens: Token[]): ReactNode {
  return tokens.map((token, index) => {
    const drawer = drawers[token.type as keyof Drawers]
    return <Fragment key={index}>{drawer ? drawer(token as never) : token.raw}</Fragment>
  })
}

function Link({ href, tokens }: Tokens.Link) {
  const page = use(PageContext)
  if (/^(https?:|#)/.test(href)) return <a href={href}>{draw(tokens)}</a>
  const { pathname, hash } = new URL(href, `file:///docs/${page}`)
  const guide = /^\/docs\/(.+\.md)$/.exec(pathname)?.[1]
  // The rest of the repository is not part of the gallery.
  if (!guide) return draw(tokens)
  return (
    <a href={guideHref(guide + hash)} onClick={followLink}>
      {draw(tokens)}
    </a>
  )
}

function Table({ header, rows }: Tokens.Table) {
  return (
    <div className="wide" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {header.map(({ text, tokens }, column) =>
              text ? <th key={column}>{draw(tokens)}</th> : <td key={column} />,
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map(({ tokens }, column) => (
                <td key={column}>{draw(tokens)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
