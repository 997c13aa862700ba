import type { ReactNode } from 'react'
import { Install } from './install.tsx'
import { followLink, guideHref } from './route.ts'
import { type LoadedStory, stories } from './stories.ts'

/** A story's heading and links. `children` are its buttons. */
export function Intro({ story, children }: { story: LoadedStory; children: ReactNode }) {
  return (
    <div className="intro">
      <title>{`${story.title} · API Bee`}</title>
      {story === stories[0] && <Install />}
      <h1>{story.title}</h1>
      <p>{story.notice}</p>
      <div className="links">
        <a href={guideHref(story.guide)} onClick={followLink}>
          Guide
        </a>
        <a href="#source">Source</a>
        {story.apiNames.length > 0 && <a href="#props">Props</a>}
        <div className="actions">{children}</div>
      </div>
    </div>
  )
}
