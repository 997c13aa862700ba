import { isApiBeeError } from '../../errors/errors.ts'
import type { Transport } from '../../http/types.ts'
import { isRow } from '../locate.ts'
import { keyOf, remember } from '../paths.ts'
import { recipeFor } from './describe.ts'
import { findPathField } from './find-row.ts'
import { findMaxSize, sizeProbe, trialSize } from './find-size.ts'
import type { Inquiry } from './inquiry.ts'
import type { OnLesson, Study } from './learner.ts'
import { type Lesson, lessonAtSight, recipeOf } from './lesson.ts'
import { createProber } from './prober.ts'
import { type Recipe, sourceOf, styleOf } from './recipe.ts'
import { takeSample } from './sample.ts'

/**
 * Tells `onDetect` of each path's dialect. A named dialect makes no probes, so this first settles
 * all that `auto()` would leave until a read needs it.
 */
export function createReporter(
  transport: Transport,
  onDetect: (path: string, source: string) => void,
): OnLesson {
  const reported = new Map<string, { source: string; state: Lesson['state'] }>()

  return async (study, inquiry, signal) => {
    const path = keyOf(transport, study.sample.href)
    const before = reported.get(path)
    // An empty list shows neither its rows' ids nor, as a rule, its paging.
    if (before?.state === study.lesson.state || !study.sample.rows.length) return
    const probes = { transport, inquiry, signal }
    const settled = await settle(study, probes).catch(unlessLost)
    if (!settled) return
    study.lesson = settled.lesson
    const source = sourceOf(
      await withPathField(await recipeToPaste(settled, probes), settled, probes),
    )
    remember(reported, path, { source, state: settled.lesson.state })
    if (source !== before?.source) onDetect(path, source)
  }
}

interface Probes {
  transport: Transport
  inquiry: Inquiry
  signal: AbortSignal | undefined
}

async function settle(
  { sample, lesson: given }: Study,
  { inquiry, signal }: Probes,
): Promise<Study> {
  let lesson = given
  if (lesson.state === 'guessed') {
    const found = await inquiry.intoWay(sample, lesson.naming, signal)
    lesson = { ...found, sizeParam: lesson.sizeParam }
  }
  if (lesson.state === 'paged') lesson = await inquiry.intoSize(sample, lesson, signal)
  return { sample, lesson }
}

async function recipeToPaste(study: Study, probes: Probes): Promise<Recipe> {
  const { sample, lesson } = study
  if (lesson.state === 'preset') return recipeOf(sample, lesson)
  if (lesson.state === 'whole') {
    if (sample.preset) return { base: sample.preset, options: {} }
    const paged = await asSeveralPages(study, probes).catch(unlessLost)
    if (paged) return recipeToPaste(paged, probes)
    return recipeFor(sample, { ...lesson, sizeParam: null })
  }
  const prober = createProber(probes.transport, sample, probes.signal)
  const maxPerPage = lesson.sizeParam
    ? await findMaxSize(sample, prober, lesson.sizeParam)
    : undefined
  return recipeFor(sample, { ...lesson, maxPerPage })
}

/** A list that fits one page in development may not in production. A smaller page shows its paging. */
async function asSeveralPages(study: Study, probes: Probes): Promise<Study | undefined> {
  const { transport, inquiry, signal } = probes
  const { sample, lesson } = study
  if (sample.rows.length < 2) return undefined
  const { sizeParam } = await inquiry.intoSize(sample, lesson, signal)
  if (!sizeParam) return undefined
  const probe = sizeProbe([sizeParam], trialSize(sample))
  const answer = await createProber(transport, sample, signal).answerTo(probe)
  const cut = answer && takeSample(sample.href, answer, [])
  if (!cut) return undefined
  const found =
    lessonAtSight(cut, lesson.naming) ?? (await inquiry.intoWay(cut, lesson.naming, signal))
  const settled = await settle({ sample: cut, lesson: { ...found, sizeParam } }, probes)
  return settled.lesson.state === 'paged' ? settled : undefined
}

/** A named dialect trusts its hrefs, so the field that they end in is checked on one row. */
async function withPathField(recipe: Recipe, { sample }: Study, probes: Probes): Promise<Recipe> {
  const row = sample.rows.at(-1)
  if (sample.preset || recipe.options.urlField || !isRow(row)) return recipe
  const style = styleOf(recipe)
  const idField = await findPathField(probes.transport, style, sample.href, row, probes.signal)
  return idField ? { ...recipe, options: { ...recipe.options, idField } } : recipe
}

/** The read at hand may need no later page, so a missing way to one is left for a read that does. */
function unlessLost(error: unknown): undefined {
  if (!isApiBeeError(error, 'bad_response')) throw error
}
