import { useEffect } from 'react'
import { Missing } from '../shell/missing.tsx'
import { followLink } from '../shell/route.ts'
import { stories } from '../shell/stories.ts'
import { Markdown } from './markdown.tsx'

const pages = import.meta.glob<string>('../../../../docs/**/*.md', {
  eager: true,
  query: '?raw',
  import: 'default',
})

export function GuidePage({ name }: { name: string }) {
  const page = `${name}.md`
  const text = pages[`../../../../docs/${page}`]
  // The browser looked for the heading before it existed.
  useEffect(() => {
    document.getElementById(location.hash.slice(1))?.scrollIntoView()
  }, [])

  if (text === undefined) return <Missing kind="guide" name={name} />
  const related = stories.filter((story) => story.guide.split('#')[0] === page)
  return (
    <article className="guide">
      <title>{`${/^# (.*)/.exec(text)?.[1] ?? name} · API Bee`}</title>
      {related.length > 0 && (
        <nav className="links" aria-label="Stories of this guide">
          <span className="muted">See it run:</span>
          {related.map(({ id, title }) => (
            <a key={id} href={`?story=${id}`} onClick={followLink}>
              {title}
            </a>
          ))}
        </nav>
      )}
      <Markdown text={text} page={page} />
    </article>
  )
}
