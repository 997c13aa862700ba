import { expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../../../../scripts/chromium.ts'
import { listen } from '../servers/listen.ts'
import { bundle, parseForTests } from './server.ts'

declare const apiBee: typeof import('./page.ts')

const parse = parseForTests({
  filesAdapter: '@parse/fs-files-adapter',
  liveQuery: { classNames: ['Song'] },
  startLiveQueryServer: true,
})

test('a page on another origin reads, writes and listens as its user, and refuses a master key', async () => {
  const { id, sessionToken } = await parse.signUp('listener')
  const ACL = { [id]: { read: true, write: true } }
  await parse.insert('Song', [
    { title: 'Mine', ACL },
    { title: 'Theirs', ACL: {} },
  ])

  const site = await listen((_, response) => response.setHeader('content-type', 'text/html').end())
  onTestFinished(site.stop)
  const browser = await launchChromium()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(site.url)
  await page.addScriptTag({ content: await bundle('page.ts', '--global-name=apiBee') })
  const server = { serverUrl: parse.serverUrl, appId: parse.appId }

  const titles = await page.evaluate(
    async (options) => {
      const api = apiBee.createClient({ adapter: apiBee.parseAdapter(options) })
      const songs = api.collection('/classes/Song').orderBy('title')
      await api.resource(await songs.create({ title: 'Draft' })).update({ title: 'New' })
      return (await songs.toArray({ perPage: 1 })).map(({ title }) => title)
    },
    { ...server, sessionToken },
  )
  expect(titles).toEqual(['Mine', 'New'])

  const pushed = await page.evaluate(
    (options) => {
      const connect = () => apiBee.createClient({ adapter: apiBee.parseAdapter(options) })
      const [listener, writer] = [connect(), connect()]
      const song = { title: 'Live', words: new File(['la la'], 'words.txt') }
      return new Promise((resolve, onError) => {
        listener.subscribe((event) => event.type === 'create' && resolve(event.row))
        const onStatus = () => writer.collection('/classes/Song').create(song).catch(onError)
        apiBee.subscribe(listener.collection('/classes/Song'), { onStatus, onError })
      })
    },
    { ...server, sessionToken },
  )
  expect(pushed).toMatchObject({
    title: 'Live',
    words: { name: expect.stringMatching(/words\.txt$/) },
  })

  const asMaster = page.evaluate((options) => void apiBee.parseAdapter(options), {
    ...server,
    masterKey: 'any',
  })
  await expect(asMaster).rejects.toThrow('masterKey is for servers only')
})
