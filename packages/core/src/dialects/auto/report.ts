import { isApiBeeError } from '../../errors/errors.ts'
import type { Transport } from '../../http/types.ts'
import { isRow } from '../../query/json.ts'
import { createPathMap, keyOf } from '../paths.ts'
import { recipeFor } from './describe.ts'
import { findPathField } from './find-row.ts'
import { findMaxSize, sizeProbe, trialSize } from './find-size.ts'
import type { Inquiry } from './inquiry.ts'
import { presetWorks } from './investigate.ts'
import { type Lesson, lessonAtSight } from './lesson.ts'
import { createProber } from './prober.ts'
import { type Base, type Recipe, sourceOf, styleOf } from './recipe.ts'
import { type Sample, takeSample } from './sample.ts'

/** Settles all that a lesson leaves open, tells of it, and resolves to the settled lesson. */
export type Reporter = (
  sample: Sample,
  lesson: Lesson,
  inquiry: Inquiry,
  signal: AbortSignal | undefined,
) => Promise<Lesson | undefined>

/** What it takes to probe. */
interface Means {
  transport: Transport
  inquiry: Inquiry
  signal: AbortSignal | undefined
}

/**
 * Tells `onDetect` of each path's dialect. A named dialect makes no probes, so this first makes all
 * those that `auto()` would leave until a read needs them.
 */
export function createReporter(
  transport: Transport,
  onDetect: (path: string, source: string) => void,
): Reporter {
  const reported = createPathMap<{ source: string; state: Lesson['state'] }>()

  return async (sample, given, inquiry, signal) => {
    const path = keyOf(transport, sample.href)
    const before = reported.get(path)
    // An empty list shows neither its rows' ids nor, as a rule, its paging.
    if (before?.state === given.state || !sample.rows.length) return undefined
    const means = { transport, inquiry, signal }
    const lesson = await settle(sample, given, means).catch(unlessLost)
    if (!lesson) return undefined
    const recipe = await recipeToPaste(sample, lesson, means)
    const source = sourceOf(await withPathField(recipe, sample, means)) + caveatFor(recipe)
    reported.set(path, { source, state: lesson.state })
    if (source !== before?.source) onDetect(path, source)
    return lesson
  }
}

function caveatFor({ base, options }: Recipe): string {
  const readsOnePage = base.name === 'linkHeader' && !options.keepParams
  return readsOnePage ? ' /* No paging was seen. Check this on a long list. */' : ''
}

async function settle(sample: Sample, given: Lesson, { inquiry, signal }: Means): Promise<Lesson> {
  const lesson = await inquiry.intoGuess(sample, given, signal)
  return lesson.state === 'paged' ? inquiry.intoSize(sample, lesson, signal) : lesson
}

async function recipeToPaste(sample: Sample, lesson: Lesson, means: Means): Promise<Recipe> {
  if (lesson.state === 'paged') return pagedRecipe(sample, lesson, means)
  const { preset } = sample
  if (preset && (await holdsOnLaterPages(preset, sample, means)))
    return { base: preset, options: {} }
  return shortListRecipe({ ...sample, preset: undefined }, lesson, means)
}

async function pagedRecipe(sample: Sample, lesson: Lesson, means: Means): Promise<Recipe> {
  const { sizeParam } = lesson
  const prober = createProber(means.transport, sample, means.signal)
  const maxPerPage = sizeParam ? await findMaxSize(sample, prober, sizeParam) : undefined
  return recipeFor(sample, { ...lesson, maxPerPage })
}

/** A list that fits one page in development may not in production. A smaller page shows its paging. */
async function shortListRecipe(sample: Sample, whole: Lesson, means: Means): Promise<Recipe> {
  const { inquiry, signal } = means
  const { naming } = whole
  const { sizeParam } = await inquiry.intoSize(sample, whole, signal)
  const cut = sizeParam ? await cutShort(sample, sizeParam, means) : undefined
  if (cut) {
    const settleCut = async () => {
      const lesson = lessonAtSight(cut, naming) ?? (await inquiry.intoWay(cut, naming, signal))
      return settle(cut, { ...lesson, sizeParam }, means)
    }
    const lesson = await settleCut().catch(unlessLost)
    if (lesson?.state === 'paged') return pagedRecipe(cut, lesson, means)
  }
  // At a fixed size, a parameter shows itself by the empty page after the only one.
  const isUnprobed = sample.clues.continuation === 'end' && sample.clues.showsPaging
  const probed = isUnprobed
    ? await inquiry.intoWay(sample, naming, signal).catch(unlessLost)
    : whole
  const way = probed?.way
  return recipeFor(sample, { way, sizeParam: way ? sizeParam : null, naming })
}

/** A preset's parameters can fail only on a list of several pages. */
async function holdsOnLaterPages(preset: Base, sample: Sample, means: Means): Promise<boolean> {
  const { paging, sizeParam, isWire } = preset.style
  if (!paging || !sizeParam || isWire || sample.clues.continuation === 'more') return true
  const cut = (await cutShort(sample, sizeParam, means)) ?? (await cutByAnyName(sample, means))
  if (!cut) return true
  return presetWorks(preset.style, means.transport, cut, means.signal)
}

async function cutByAnyName(sample: Sample, means: Means): Promise<Sample | undefined> {
  const blank: Lesson = { state: 'whole', naming: undefined }
  const { sizeParam } = await means.inquiry.intoSize(sample, blank, means.signal)
  return sizeParam ? cutShort(sample, sizeParam, means) : undefined
}

/** The first page again, at a size that leaves a row for a second. */
async function cutShort(sample: Sample, sizeParam: string, means: Means) {
  if (sample.rows.length < 2) return undefined
  const prober = createProber(means.transport, sample, means.signal)
  const answer = await prober.answerTo(sizeProbe([sizeParam], trialSize(sample)))
  const cut = answer && takeSample(sample.href, answer, sample.preset ? [sample.preset] : [])
  return cut && cut.rows.length < sample.rows.length ? cut : undefined
}

/** A named dialect trusts its hrefs, so the field that they end in is checked on one row. */
async function withPathField(recipe: Recipe, sample: Sample, means: Means): Promise<Recipe> {
  const row = sample.rows.at(-1)
  if (sample.preset || recipe.options.urlField || !isRow(row)) return recipe
  const idField = await findPathField(
    means.transport,
    styleOf(recipe),
    sample.href,
    row,
    means.signal,
  )
  return idField ? { ...recipe, options: { ...recipe.options, idField } } : recipe
}

/** The read at hand may need no later page, so a missing way to one is left for a read that does. */
function unlessLost(error: unknown): undefined {
  if (!isApiBeeError(error, 'bad_response')) throw error
}
