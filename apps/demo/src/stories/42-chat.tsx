import { createClient, httpAdapter, type PushedChange } from '@api-bee/core'
import { ApiBeeProvider, InfiniteList, useCreate } from '@api-bee/react'
import { useEffect } from 'react'
import { socket } from '../shop/socket.ts'

interface Message {
  id: number
  author: string
  text: string
}

const api = createClient({ adapter: httpAdapter({ baseUrl: '/chat-api' }) })

export default function App() {
  return (
    <ApiBeeProvider client={api}>
      <Chat />
    </ApiBeeProvider>
  )
}

function Chat() {
  const send = useCreate<Message>('/messages')
  useEffect(() => socket.subscribe((change: PushedChange) => api.receive(change)), [])
  return (
    <>
      <InfiniteList<Message>
        source="/messages"
        orderBy="-id"
        perPage={15}
        maxPages={4}
        reverse
        className="chat scroller"
        aria-label="Messages"
        tabIndex={0}
        labels={{ loadMore: 'Older messages', loadPrevious: 'Newer messages' }}
        end="This is where it began."
      >
        {bubble}
      </InfiniteList>
      <form
        className="toolbar"
        action={(form) => send.mutate({ author: 'You', text: String(form.get('text')) })}
      >
        <input
          type="text"
          name="text"
          aria-label="Message"
          placeholder="Write a message"
          required
        />
        <button type="submit">Send</button>
      </form>
      {send.error && <p role="alert">Not sent: {send.error.message}</p>}
    </>
  )
}

function bubble({ author, text }: Message) {
  return (
    <p className="bubble" data-author={author}>
      <b>{author}</b> {text}
    </p>
  )
}

export const story: Story<typeof App> = {
  title: 'Chat',
  group: 'Long lists',
  guide: 'long-lists.md#a-chat',
  hasOwnProvider: true,
  notice:
    'A message is pushed every five seconds. At the bottom the view follows it; scroll up, and what you are reading stays still.',
}
