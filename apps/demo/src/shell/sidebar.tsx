import { type KeyboardEvent, type MouseEvent, useState } from 'react'
import { findStories } from './find-stories.ts'
import { groups } from './groups.ts'
import logo from './logo.svg'
import { followLink, goTo, guideHref } from './route.ts'
import { type LoadedStory, stories } from './stories.ts'
import { ThemeSwitch } from './theme.tsx'

/** The list of stories, and its search. On a narrow screen they fold behind a button. */
export function Sidebar({ current }: { current: LoadedStory | undefined }) {
  const [isOpen, setOpen] = useState(false)
  const [query, setQuery] = useState('')
  const found = findStories(stories, query)

  function follow(event: MouseEvent<HTMLAnchorElement>) {
    followLink(event)
    setOpen(false)
  }

  function onSearchKey({ key }: KeyboardEvent) {
    if (key === 'Escape') setQuery('')
    if (key !== 'Enter' || !found[0]) return
    goTo(`?story=${found[0].id}`)
    setOpen(false)
  }

  return (
    <header className="sidebar">
      <a className="skip" href="#story">
        Skip to the story
      </a>
      <div className="brand">
        <img src={logo} alt="" width="28" height="28" />
        <b>API Bee</b>
        <ThemeSwitch />
        <button
          type="button"
          className="menu"
          aria-expanded={isOpen}
          aria-controls="stories"
          onClick={() => setOpen(!isOpen)}
        >
          Stories
        </button>
      </div>
      <p className="tagline">Paginated APIs for React</p>
      <nav id="stories" aria-label="Stories" data-open={isOpen}>
        <input
          type="text"
          aria-label="Find a story"
          placeholder="Find a story or a hook"
          enterKeyHint="go"
          autoCapitalize="none"
          spellCheck={false}
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={onSearchKey}
        />
        <p className="found" aria-live="polite">
          {query.trim() && `${found.length} of ${stories.length} stories`}
        </p>
        {groups.map((group) => (
          <Group
            key={group}
            name={group}
            stories={found.filter((story) => story.group === group)}
            current={current}
            onFollow={follow}
          />
        ))}
        <p className="eyebrow">Manual</p>
        <a href={guideHref('getting-started.md')} onClick={follow}>
          Getting started
        </a>
      </nav>
    </header>
  )
}

function Group(props: {
  name: string
  stories: LoadedStory[]
  current: LoadedStory | undefined
  onFollow(event: MouseEvent<HTMLAnchorElement>): void
}) {
  if (props.stories.length === 0) return null
  return (
    <>
      <p className="eyebrow">{props.name}</p>
      <ul aria-label={props.name}>
        {props.stories.map((story) => (
          <li key={story.id}>
            <a
              ref={story === props.current ? reveal : undefined}
              href={`?story=${story.id}`}
              aria-current={story === props.current ? 'page' : undefined}
              onClick={props.onFollow}
            >
              {story.title}
            </a>
          </li>
        ))}
      </ul>
    </>
  )
}

/** Scrolls the sidebar, and not the page, to a link that is below its end. */
function reveal(link: HTMLElement | null) {
  const sidebar = link?.closest('.sidebar')
  if (!link || !sidebar) return
  const below = link.getBoundingClientRect().bottom - sidebar.getBoundingClientRect().bottom
  if (below > 0) sidebar.scrollBy(0, below + link.offsetHeight)
}
