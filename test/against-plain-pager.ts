import { expect, test } from 'vitest'
import {
  changingQuirks,
  namesOf,
  readPlainly,
  serveQuirks,
  stillQuirks,
  type Thing,
} from './quirky-server.ts'

type Read = (server: ReturnType<typeof serveQuirks>, perPage: number) => Promise<Thing[]>

interface Expectations {
  servers: number
  /** How many requests it makes ahead, which a bad window and too high a total each waste once. */
  requestsAhead?: number
  /** It shows a row that is listed twice once. */
  showsEachOnce?: boolean
  /** It does not correct for drift, so it only has to be about as good as the plain pager. */
  isSnapshot?: boolean
}

// PAGER_SEED=1000 PAGER_SERVERS=5000 searches elsewhere, and further than CI does.
const FIRST_SEED = Number(process.env.PAGER_SEED ?? 0)
const TIMEOUT = 600_000

/** Declares the tests that hold a way of reading against the plain pager. */
export function testAgainstPlainPager(read: Read, expectations: Expectations): void {
  const { requestsAhead = 0, showsEachOnce, isSnapshot } = expectations
  const length = Number(process.env.PAGER_SERVERS ?? expectations.servers)
  const seeds = Array.from({ length }, (_, index) => FIRST_SEED + index)

  test(
    'gives the rows of a plain pager on still data, for about its requests',
    async () => {
      for (const seed of seeds) {
        const quirks = stillQuirks(seed)
        const plain = await readPlainly(quirks)
        const server = serveQuirks(quirks)
        const expected = namesOf(plain.given)
        const given = namesOf(await read(server, quirks.perPage))
        expect(given, `seed ${seed}`).toEqual(showsEachOnce ? [...new Set(expected)] : expected)

        const surprises = [quirks.oddWindows ?? quirks.pinned, isTotalTooHigh(quirks)].filter(
          Boolean,
        )
        const most = plain.requests.length * 1.3 + 3 + requestsAhead * surprises.length
        expect(server.requests.length, `seed ${seed}`).toBeLessThanOrEqual(most)
      }
    },
    TIMEOUT,
  )

  test(
    'loses fewer rows than a plain pager on changing data, never a tail, and seldom fails',
    async () => {
      const lost = { ours: 0, plain: 0 }
      let errors = 0
      for (const seed of seeds) {
        const moved = new Set<Thing>()
        const quirks = changingQuirks(seed, moved)
        const server = serveQuirks(quirks)
        const given = await read(server, quirks.perPage).catch(() => undefined)
        if (given === undefined) {
          errors++
          continue
        }
        const original = new Set(namesOf(quirks.rows))
        const lasting = (rows: Thing[]) =>
          rows.filter((row) => original.has(row.name) && !quirks.hides?.(row))
        const missing = (rows: Thing[], from: Thing[]) => {
          const names = new Set(namesOf(from))
          return rows.filter((row) => !names.has(row.name))
        }
        const plain = await readPlainly(changingQuirks(seed))
        lost.plain += missing(lasting(plain.rows), plain.given).length
        lost.ours += missing(lasting(server.rows), given).length
        const tail = lasting(server.rows)
          .filter((row) => !moved.has(row))
          .slice(-3)
        expect(missing(tail, given).length, `seed ${seed}`).toBeLessThan(3)
      }
      expect(lost.ours).toBeLessThan(isSnapshot ? lost.plain * 1.1 : lost.plain)
      expect(errors).toBeLessThanOrEqual(seeds.length / 20)
    },
    TIMEOUT,
  )
}

function isTotalTooHigh({ rows, total }: ReturnType<typeof stillQuirks>): boolean {
  return (total?.(rows.length, 1) ?? 0) > rows.length
}
