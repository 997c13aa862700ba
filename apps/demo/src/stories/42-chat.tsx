import type { PushedChange } from '@api-bee/core'
import { InfiniteList, useCreate } from '@api-bee/react'
import { useEffect } from 'react'
import { api } from '../shop/app.tsx'
import { socket } from '../shop/socket.ts'

interface Message {
  id: number
  author: string
  text: string
}

export default function Chat() {
  const send = useCreate<Message>('/chat/messages')
  useEffect(() => socket.subscribe((change: PushedChange) => api.receive(change)), [])
  return (
    <>
      <InfiniteList<Message>
        source="/chat/messages"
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
        <input name="text" aria-label="Message" placeholder="Write a message" required />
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

export const story: Story<typeof Chat> = {
  title: 'Chat',
  group: 'Long lists',
  guide: 'long-lists.md#a-chat',
  notice:
    'A message is pushed every five seconds. At the bottom the view follows it; scroll up, and what you are reading stays still.',
}
