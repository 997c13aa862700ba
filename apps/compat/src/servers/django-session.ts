import { products } from '../conformance/products.ts'
import type { Running } from './listen.ts'
import { answersAt, freeAddress, homeOf, startSite } from './programs.ts'

/** Django REST framework behind a sign-in at `/auth/login/`. Its `url` is the site's origin. */
export function startDjangoSession(): Promise<Running> {
  return startSite('the package python3-djangorestframework', async ({ start }) => {
    const { origin, port } = await freeAddress()
    const python = process.env.PYTHON ?? '/usr/bin/python3'
    const script = [homeOf('django/session.py'), port, JSON.stringify(products())]
    await start([python, '-B', ...script], answersAt(origin))
    return { url: origin }
  })
}
