import { useState } from 'react'
import { Guide } from '../guides/guide.tsx'
import type { Server } from '../server/server.ts'
import { Missing } from './missing.tsx'
import type { RequestLog } from './request-log.ts'
import { useParam } from './route.ts'
import { Sidebar } from './sidebar.tsx'
import { stories } from './stories.ts'
import { Visit } from './visit.tsx'

export function Gallery({ server, log }: { server: Server; log: RequestLog }) {
  const guide = useParam('guide')
  const id = useParam('story') ?? stories[0]?.id
  const story = guide === null ? stories.find((each) => each.id === id) : undefined
  const [restarts, setRestarts] = useState(0)

  function content() {
    if (guide !== null) return <Guide key={guide} name={guide} />
    if (!story) return <Missing kind="story" name={`${id}`} />
    return (
      <Visit
        key={`${story.id} ${restarts}`}
        story={story}
        server={server}
        log={log}
        onRestart={() => setRestarts(restarts + 1)}
      />
    )
  }

  return (
    <div className="gallery">
      <Sidebar current={story} />
      <main id="story" tabIndex={-1}>
        {content()}
      </main>
    </div>
  )
}
