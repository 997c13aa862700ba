import { useState } from 'react'
import { groups } from './groups.ts'
import logo from './logo.svg'
import { followLink } from './route.ts'
import { type LoadedStory, stories } from './stories.ts'
import { ThemeSwitch } from './theme.tsx'

const usedGroups = groups.filter((group) => stories.some((story) => story.group === group))

/** The list of stories. On a narrow screen it folds behind a button. */
export function Sidebar({ current }: { current: LoadedStory | undefined }) {
  const [isOpen, setOpen] = useState(false)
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
        {usedGroups.map((group) => (
          <div key={group}>
            <p className="eyebrow">{group}</p>
            <ul aria-label={group}>
              {stories
                .filter((story) => story.group === group)
                .map((story) => (
                  <li key={story.id}>
                    <a
                      href={`?story=${story.id}`}
                      aria-current={story === current ? 'page' : undefined}
                      onClick={(event) => {
                        followLink(event)
                        setOpen(false)
                      }}
                    >
                      {story.title}
                    </a>
                  </li>
                ))}
            </ul>
          </div>
        ))}
      </nav>
    </header>
  )
}
