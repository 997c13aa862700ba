import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { lazy, Suspense, useLayoutEffect, useMemo, useState } from 'react'
import { type Server, ServerContext } from '../server/server.ts'
import { type Settings, usualSettings } from '../server/settings.ts'
import { SettingsContext } from '../server/use-settings.ts'
import { App } from '../shop/app.tsx'
import { ErrorBoundary } from '../shop/boundary.tsx'
import { Controls, firstChoices } from './controls.tsx'
import { Inspector } from './inspector.tsx'
import { Intro } from './intro.tsx'
import { Props } from './props.tsx'
import type { RequestLog } from './request-log.ts'
import { Source } from './source.tsx'
import type { LoadedStory } from './stories.ts'
import { chosenTheme } from './theme.tsx'

// The package's main entry renders nothing in a production build.
const Devtools = lazy(async () => ({
  default: (await import('@tanstack/react-query-devtools/production')).ReactQueryDevtoolsPanel,
}))

interface VisitProps {
  story: LoadedStory
  server: Server
  log: RequestLog
  onRestart(): void
}

/** One story, from fresh data and an empty cache, so that the requests shown are all its own. */
export function Visit({ story, server, log, onRestart }: VisitProps) {
  const [queryClient] = useState(() => new QueryClient())
  const [args, setArgs] = useState(() => firstChoices(story.controls))
  const [settings, setSettings] = useState(() => firstSettings(story))
  const [isReady, setReady] = useState(false)
  const [hasDevtools, setDevtools] = useState(false)

  useLayoutEffect(() => {
    server.reset(firstSettings(story), story.serve)
    log.reset()
    setReady(true)
    return () => queryClient.clear()
  }, [server, log, queryClient, story])
  useLayoutEffect(() => server.configure(settings), [server, settings])

  const example = useMemo(() => {
    const element = <story.Example {...args} />
    return story.hasOwnProvider ? element : <App>{element}</App>
  }, [story, args])
  const changeSettings = (change: Partial<Settings>) =>
    setSettings((old) => ({ ...old, ...change }))

  return (
    <QueryClientProvider client={queryClient}>
      <Intro story={story}>
        <button
          type="button"
          className="small"
          aria-pressed={hasDevtools}
          onClick={() => setDevtools(!hasDevtools)}
        >
          Devtools
        </button>
        <button type="button" className="small" onClick={onRestart}>
          Restart
        </button>
      </Intro>

      <section className="panel example" aria-label="Example">
        <div className="panel-bar">
          <Controls controls={story.controls} args={args} onChange={setArgs} />
        </div>
        <div className="canvas">
          <ServerContext value={server}>
            <SettingsContext value={[settings, changeSettings]}>
              <ErrorBoundary>{isReady && example}</ErrorBoundary>
            </SettingsContext>
          </ServerContext>
        </div>
        {hasDevtools && (
          <div className="devtools">
            <Suspense>
              <Devtools
                theme={chosenTheme()}
                style={{ height: '100%' }}
                onClose={() => setDevtools(false)}
              />
            </Suspense>
          </div>
        )}
      </section>

      <Inspector log={log} settings={settings} onChange={changeSettings} />
      <Source files={story.files} />
      <Props names={story.apiNames} />
    </QueryClientProvider>
  )
}

function firstSettings(story: LoadedStory): Settings {
  return { ...usualSettings, ...story.server }
}
