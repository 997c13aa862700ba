// Before the gallery, so that a story's own styles come after these.
import './styles/base.css'
import './styles/shell.css'
import './styles/inspector.css'
import './styles/reference.css'
import './styles/shop.css'
import './styles/stories.css'
import { createRoot } from 'react-dom/client'
import { startServer } from './server/server.ts'
import { Gallery } from './shell/gallery.tsx'
import { watchFetch } from './shell/request-log.ts'

const root = createRoot(document.getElementById('root') as HTMLElement)

// No StrictMode: its second mount would show in the request panel as an abort of every first read.
startServer().then(
  (server) => root.render(<Gallery server={server} log={watchFetch()} />),
  (error) =>
    root.render(
      <main className="message failure">
        <h1>The mock server did not start</h1>
        <p>It runs in a service worker, which this browser or address may not allow.</p>
        <p>{String(error)}</p>
      </main>,
    ),
)
