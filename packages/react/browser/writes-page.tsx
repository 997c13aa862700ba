import { createClient, httpAdapter } from '@api-bee/core'
import {
  ApiBeeProvider,
  rowKey,
  useCollection,
  useCreate,
  useRemove,
  useUpdate,
} from '@api-bee/react'
import { type Persister, persistQueryClient } from '@tanstack/query-persist-client-core'
import { onlineManager, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { createRoot } from 'react-dom/client'

const api = createClient({ adapter: httpAdapter({ baseUrl: '/api' }) })
const queryClient = new QueryClient()

/** Puts the cache into IndexedDB as it is, which keeps files. */
const database = new Promise<IDBDatabase>((resolve) => {
  const opening = indexedDB.open('app')
  opening.onupgradeneeded = () => opening.result.createObjectStore('cache')
  opening.onsuccess = () => resolve(opening.result)
})

async function inTable<T>(act: (table: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  const transaction = (await database).transaction('cache', 'readwrite')
  const request = act(transaction.objectStore('cache'))
  await new Promise((resolve) => transaction.addEventListener('complete', resolve))
  return request.result
}

const persister: Persister = {
  async persistClient(cache) {
    await inTable((table) => table.put(cache, 'cache'))
    document.title = `${cache.clientState.mutations.length} stored`
  },
  restoreClient: () => inTable((table) => table.get('cache')),
  removeClient: () => inTable((table) => table.clear()),
}

function Notes() {
  const notes = useCollection<{ title: string }>('/notes')
  const create = useCreate('/notes')
  const update = useUpdate()
  const remove = useRemove()
  function write() {
    update.mutate({ href: '/notes/1', patch: { title: 'Edited' } })
    remove.mutate('/notes/2')
    create.mutate({ title: 'New', scan: new File(['ink'], 'scan.txt') })
    remove.mutate('/notes/3')
  }
  return (
    <>
      <button type="button" onClick={write}>
        Write
      </button>
      {notes.entries.map((note) => (
        <p key={rowKey(note)}>{note.title}</p>
      ))}
    </>
  )
}

// The test's server gives the page even while the API is out of reach, as a service worker would.
if (location.search === '?offline') onlineManager.setOnline(false)
void persistQueryClient({ queryClient: queryClient as never, persister })[1].then(() =>
  createRoot(document.body.appendChild(document.createElement('main'))).render(
    <QueryClientProvider client={queryClient}>
      <ApiBeeProvider client={api}>
        <Notes />
      </ApiBeeProvider>
    </QueryClientProvider>,
  ),
)
