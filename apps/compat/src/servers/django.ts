import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { products } from '../conformance/products.ts'
import type { Running } from './listen.ts'

const NEEDS = 'It needs the packages python3-djangorestframework and python3-django-filters.'

/** Django REST framework, run by Debian's Python or the one that `PYTHON` names. */
export function startDjango(): Promise<Running> {
  return startDjangoApp('server.py', products())
}

/** A script in django/ that takes its data on standard input and prints its port. */
export async function startDjangoApp(name: string, data: unknown): Promise<Running> {
  const script = join(import.meta.dirname, '../../django', name)
  const child = spawn(process.env.PYTHON ?? '/usr/bin/python3', ['-B', script])
  let log = ''
  child.stderr.on('data', (text) => {
    log += text
  })
  const port = new Promise((resolve, reject) => {
    const fail = (cause: unknown) => reject(new Error(`Django ended. ${NEEDS}\n${log}`, { cause }))
    child.stdout.once('data', resolve)
    child.on('error', fail).on('close', fail).stdin.on('error', fail)
  })
  child.stdin.write(`${JSON.stringify(data)}\n`)
  return {
    url: `http://127.0.0.1:${Number(await port)}/api`,
    async stop() {
      child.stdin.end()
      if (child.exitCode === null) await once(child, 'close')
    },
  }
}
