import type { ApiBeeError } from '../../errors/errors.ts'
import type { Transport } from '../../http/types.ts'
import { createPathMap, keyOf } from '../paths.ts'
import { isRoundLength } from '../style/signs.ts'
import { sizeParamOfCaller } from './candidates.ts'
import { showsMore } from './compare.ts'
import { recipeFor } from './describe.ts'
import { noWayFound } from './failures.ts'
import { findSizeParam } from './find-size.ts'
import type { Way } from './find-way.ts'
import type { Naming } from './identity.ts'
import { askUnder, investigate } from './investigate.ts'
import { isLinked, type Lesson } from './lesson.ts'
import { createProber } from './prober.ts'
import { styleOf } from './recipe.ts'
import type { Sample } from './sample.ts'

/** Milliseconds for which a search that found no way on is not made again. */
const FAILURE_LIFE = 60_000

/** Turns probes into lessons, and keeps what spares it from making them again. */
export interface Inquiry {
  /** Rejects if rows follow and there is no way to them. */
  intoWay(sample: Sample, naming: Naming, signal: AbortSignal | undefined): Promise<Lesson>
  /** Puts what probes show in the place of a guessed way. Any other lesson stands. */
  intoGuess(sample: Sample, lesson: Lesson, signal: AbortSignal | undefined): Promise<Lesson>
  intoSize(sample: Sample, lesson: Lesson, signal: AbortSignal | undefined): Promise<Lesson>
}

type Verdict =
  /** A list of this length had no rows after it. */
  | { kind: 'whole'; length: number; way: Way | undefined }
  | { kind: 'lost'; error: ApiBeeError; until: number }

export function createInquiry(transport: Transport): Inquiry {
  const verdicts = createPathMap<Verdict>()

  async function intoWay(sample: Sample, naming: Naming, signal?: AbortSignal): Promise<Lesson> {
    // No probe changes the caller's parameters, so a verdict holds only beside the same ones.
    const key = [keyOf(transport, sample.href), ...sample.params.keys()].join('&')
    const verdict = verdicts.get(key)
    if (verdict?.kind === 'lost' && Date.now() < verdict.until) throw verdict.error
    if (verdict?.kind === 'whole' && (await isStillWhole(sample, verdict, signal))) {
      return { state: 'whole', way: verdict.way, naming }
    }

    const finding = await investigate(transport, sample, signal)
    if (finding.kind === 'paged') return { state: 'paged', way: finding.way, naming }
    if (isLinked(sample)) return { state: 'paged', naming }
    if (finding.kind === 'whole') {
      verdicts.set(key, { kind: 'whole', length: sample.rows.length, way: finding.way })
      return { state: 'whole', way: finding.way, naming }
    }
    const error = noWayFound(sample, naming)
    verdicts.set(key, { kind: 'lost', error, until: Date.now() + FAILURE_LIFE })
    throw error
  }

  async function isStillWhole(
    sample: Sample,
    { length, way }: Verdict & { kind: 'whole' },
    signal: AbortSignal | undefined,
  ): Promise<boolean> {
    const rowCount = sample.rows.length
    const mayBeCut = rowCount > length || !!sizeParamOfCaller(sample)
    if (!way) return !mayBeCut
    // A list that filled its page exactly looks the same once it has grown.
    const mayBeFullPage = rowCount === length && isRoundLength(length)
    if (!mayBeCut && !mayBeFullPage) return true
    const style = styleOf(recipeFor(sample, { way, naming: undefined }))
    return !showsMore(await askUnder(style, transport, sample, signal))
  }

  async function intoGuess(sample: Sample, lesson: Lesson, signal?: AbortSignal): Promise<Lesson> {
    if (lesson.state !== 'guessed') return lesson
    return { ...(await intoWay(sample, lesson.naming, signal)), sizeParam: lesson.sizeParam }
  }

  async function intoSize(sample: Sample, lesson: Lesson, signal?: AbortSignal): Promise<Lesson> {
    if (lesson.sizeParam !== undefined) return lesson
    const { pageParam, offsetParam, cursorParam } = lesson.way ?? {}
    const position = [pageParam, offsetParam, cursorParam].find(Boolean)
    const sizeParam = await findSizeParam(sample, createProber(transport, sample, signal), position)
    return { ...lesson, sizeParam }
  }

  return { intoWay, intoGuess, intoSize }
}
