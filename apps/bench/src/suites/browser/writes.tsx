import { mapValues, median, mustEqual, race, timed } from '../../harness/measure.ts'
import { count, megabytes, type Result, ratio, type Table, time } from '../../harness/result.ts'
import { type Envelope, PER_PAGE } from '../../server/api.ts'
import {
  apiBee,
  type Editor,
  InstantServer,
  mapEveryPage,
  mapPagesWithRow,
  normy,
} from './editors.tsx'
import { floods } from './floods.tsx'
import { nextTask, openStage, type Stage, sleep, until } from './stage.tsx'
import { tanStackDb } from './tanstack-db.tsx'

const SMALL = 10_000
const LARGE = 100_000
const OURS = 'API Bee `useUpdate`'
const BY_HAND = '`setQueriesData`, mapping every page'
const NORMY = '@normy/react-query'

export default async function writes(): Promise<Result> {
  // The first turn compiles code, which would count as heap.
  await collect(SMALL)
  const { loaded, left, alive } = await collect(LARGE)
  const editors = {
    [OURS]: apiBee(true),
    'API Bee `useUpdate`, not optimistic': apiBee(false),
    [BY_HAND]: mapEveryPage,
    '`setQueriesData`, skipping pages without the row': mapPagesWithRow,
  }
  // These two run apart, so that the others do not pay for collecting their garbage.
  const measured = {
    ...(await compare(editors, 30, 5)),
    ...(await compare({ 'TanStack DB, query collection': tanStackDb }, 7, 1)),
    ...(await compare({ [NORMY]: normy }, 7, 1)),
  }
  const of = (name: string) => measured[name] as Measured
  const tables: Table[] = []
  const details: Table[] = []
  const targets: Result['targets'] = []

  for (const [place, label, output] of [
    ['shown', 'a row on screen', tables],
    ['cached', 'a row off screen', details],
  ] as const) {
    const [small, large] = of(OURS)[place]
    output.push([
      [`Updating ${label}`, '10,000 rows cached', '100,000 rows cached', 'Against API Bee'],
      ...Object.entries(measured).map(([name, { [place]: times }]) => [
        name,
        ...times.map(time),
        ratio(times[1] / large),
      ]),
    ])
    const speedUp = of(BY_HAND)[place][1] / large
    targets.push(
      {
        target: `Updating ${label} takes at most 2× as long with 10× the rows`,
        measured: ratio(large / small),
        met: large <= 2 * small,
      },
      {
        target: `Updating ${label} is at least 10× as fast as mapping every page`,
        measured: ratio(speedUp),
        met: speedUp >= 10,
      },
    )
  }
  details.push([
    ["API Bee's cache", 'Heap', 'Rows alive'],
    ['With 100,000 rows', megabytes(loaded), count(LARGE)],
    ['After React Query drops the queries', megabytes(left), count(alive)],
  ])
  const { otherRenders } = of(OURS)
  targets.push(
    {
      target: 'Only the changed row renders again',
      measured: `${otherRenders} others`,
      met: otherRenders === 0,
    },
    {
      target: 'The index empties with the cache (no row alive, under 1 MB left)',
      measured: `${alive} rows, ${megabytes(left)}`,
      met: alive === 0 && left < 1e6,
    },
  )
  const flooded = await floods()
  return {
    tables,
    details: [...details, ...flooded.tables],
    targets: [...targets, ...flooded.targets],
  }
}

interface Measured {
  shown: [small: number, large: number]
  cached: [small: number, large: number]
  otherRenders: number
}

async function compare(
  editors: Record<string, Editor>,
  rounds: number,
  edits: number,
): Promise<Record<string, Measured>> {
  const screens: Record<string, Screen> = {}
  for (const [name, editor] of Object.entries(editors)) {
    for (const rows of [SMALL, LARGE]) screens[name + rows] = await openScreen(editor, rows)
  }
  async function measure(page: number): Promise<(name: string) => [number, number]> {
    const contenders = mapValues(screens, (screen) => () => screen.edit(page, edits))
    await race(rounds, contenders)
    const samples = await race(rounds, contenders)
    return (name) => [median(samples[name + SMALL]), median(samples[name + LARGE])]
  }
  const shown = await measure(1)
  const cached = await measure(2)
  for (const screen of Object.values(screens)) screen.close()
  return mapValues(editors, (_, name) => ({
    shown: shown(name),
    cached: cached(name),
    otherRenders: (screens[name + LARGE] as Screen).otherRenders(),
  }))
}

type Screen = Awaited<ReturnType<typeof openScreen>>

async function openScreen(editor: Editor, rows: number) {
  const stage = openStage()
  const { box, queryClient, close } = stage
  const server = new InstantServer(rows)
  let turn = 0
  let id = 0
  let otherRenders = 0
  const rename = await editor(stage, server, (row) => {
    if (id && row.id !== id) otherRenders++
  })
  await until('page 1', () => box.children.length === PER_PAGE)
  // Layout costs every contender the same, and would land on whichever is running.
  box.hidden = true
  const { reads } = server
  const queries = queryClient.getQueryCache().getAll().slice(0, 2)

  async function editOne(page: number): Promise<void> {
    const title = `Edit ${++turn}`
    const index = turn % PER_PAGE
    id = (page - 1) * PER_PAGE + index + 1
    await rename(id, title)
    // An optimistic title shows early, so this waits out the render of the server's answer too.
    await nextTask()
    if (page === 1) await until(title, () => box.children[index]?.textContent === title)
    const data = queries[page - 1]?.state.data as Envelope | undefined
    mustEqual('The cached title', rename.titleOf?.(id) ?? data?.entries[index]?.title, title)
  }

  return {
    close,
    otherRenders: () => otherRenders,
    /** The mean time of a few updates in a row. */
    async edit(page: number, edits: number): Promise<number> {
      const total = await timed(async () => {
        for (let i = 0; i < edits; i++) await editOne(page)
      })
      mustEqual('Reads caused by updates', server.reads - reads, 0)
      return total / edits
    },
  }
}

/** The index is not public, so this looks for what it would keep: rows, and heap. */
async function collect(rows: number): Promise<{ loaded: number; left: number; alive: number }> {
  const stage = openStage()
  const before = await heapInUse()
  await apiBee(true)(stage, new InstantServer(rows), () => {})
  const loaded = (await heapInUse()) - before
  const references = weakRows(stage)
  mustEqual('Rows cached', references.length, rows)
  // React keeps the tree before the current one, so it takes two renders to let go of the rows.
  stage.render(null)
  stage.render(<p />)
  stage.queryClient.removeQueries()
  await sleep(50)
  await heapInUse()
  const alive = references.splice(0).filter((reference) => reference.deref()).length
  await sleep(50)
  const left = (await heapInUse()) - before
  stage.close()
  return { loaded, left, alive }
}

function weakRows({ queryClient }: Stage): WeakRef<object>[] {
  const pages = queryClient.getQueriesData<Envelope>({})
  return pages.flatMap(([, page]) => page?.entries.map((row) => new WeakRef(row)) ?? [])
}
