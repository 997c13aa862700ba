import type { ReactNode } from 'react'
import { Probe } from './probe'
import { Providers } from './providers'

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="data:," />
      </head>
      <body>
        <Providers>{children}</Providers>
        <Probe />
      </body>
    </html>
  )
}

export const dynamic = 'force-dynamic'
