import type { ReadRequest } from '../../adapter/types.ts'
import type { Transport } from '../../http/types.ts'
import type { Learner } from '../style/discovery.ts'
import type { Opening } from '../style/opening.ts'
import type { Style } from '../style/options.ts'
import type { Pages } from '../style/pages.ts'
import { linkOf } from '../style/request.ts'
import { recipeFor } from './describe.ts'
import { changedWay } from './failures.ts'
import { findNaming } from './identity.ts'
import { createInquiry } from './inquiry.ts'
import { nextUnder, presetWorks } from './investigate.ts'
import { type Lesson, lessonAtSight, recipeOf } from './lesson.ts'
import type { Note, Notebook } from './notebook.ts'
import { sourceOf, styleOf } from './recipe.ts'
import type { Reporter } from './report.ts'
import type { Sample } from './sample.ts'
import { isOnTrial, linksElsewhere } from './trial.ts'

/** Decides each path's style from its first page and, where that is not enough, by probes. */
export interface AutoLearner extends Learner {
  /** Probes the preset that a read went wrong under. Resolves to whether another style took over. */
  challengePreset(href: string, read: ReadRequest): Promise<boolean>
}

type Signal = AbortSignal | undefined

export function createLearner(
  transport: Transport,
  pages: Pages,
  notebook: Notebook,
  report: Reporter | undefined,
): AutoLearner {
  const inquiry = createInquiry(transport)
  const isPaged = (href: string) => !!pages.styleAt(href).paging

  async function study({ href, answer, sent: { signal } }: Opening): Promise<void> {
    if (isPaged(href)) return
    await notebook.inTurn(href, signal, async () => {
      if (!isPaged(href)) await learn(notebook.sample(href, answer), signal)
    })
  }

  async function learn(sample: Sample, signal: Signal): Promise<void> {
    const { href, answer, rows } = sample
    // A row must keep its href, whichever answer it comes in.
    const naming = notebook.noteAt(href)?.lesson.naming ?? findNaming(transport, href, answer, rows)
    const lesson = lessonAtSight(sample, naming) ?? (await inquiry.intoWay(sample, naming, signal))
    notebook.keep(sample, lesson)

    const needsProof = !!report || linksElsewhere(sample)
    if (needsProof && (await disprovesPreset(sample, signal))) {
      return learn(notebook.sample(href, answer), signal)
    }
    const settled = await report?.(sample, lesson, inquiry, signal)
    if (settled && settled !== lesson) notebook.keep(sample, settled)
  }

  function isGuessing(href: string, read: ReadRequest): boolean {
    const note = notebook.noteAt(href)
    if (!note || linkOf(pages.styleAt(href), read)) return false
    return note.lesson.state === 'guessed' || lacksSize(note.lesson, note, read)
  }

  function confirm({ href, answer }: Opening, read: ReadRequest): Promise<void> {
    return notebook.inTurn(href, read.signal, async () => {
      if (isGuessing(href, read))
        await settleFor(read, notebook.sample(href, answer), pages.styleAt(href))
    })
  }

  function challengePreset(href: string, read: ReadRequest): Promise<boolean> {
    const { params, signal } = read
    const before = pages.styleAt(href)
    return notebook.inTurn(href, signal, async () => {
      // Another caller has settled it meanwhile.
      if (pages.styleAt(href) !== before) return true
      const answer = await transport.request(href, { params, headers: before.headers, signal })
      if (!(await disprovesPreset(notebook.sample(href, answer), signal))) return false
      const sample = notebook.sample(href, answer)
      await learn(sample, signal)
      await settleFor(read, sample, before)
      return true
    })
  }

  async function disprovesPreset(sample: Sample, signal: Signal): Promise<boolean> {
    const { href, preset, clues } = sample
    const note = notebook.noteAt(href)
    if (!preset || !isOnTrial(note, pages.styleAt(href))) return false
    const works = await presetWorks(preset.style, transport, sample, signal)
    if (works) note.isProven = clues.continuation === 'more'
    else notebook.ruleOut(href, preset)
    return !works
  }

  /** Probes for what a read needs and the path's lesson leaves open. It was made under `before`. */
  async function settleFor(read: ReadRequest, sample: Sample, before: Style): Promise<void> {
    const note = notebook.noteAt(sample.href)
    if (!note) return
    let lesson = await inquiry.intoGuess(sample, note.lesson, read.signal)
    if (lacksSize(lesson, note, read)) lesson = await inquiry.intoSize(sample, lesson, read.signal)
    notebook.keep(sample, lesson)
    if (read.cursor === undefined || keepsCursors(before, sample, read)) return
    throw changedWay(sample, sourceOf(recipeOf(sample, lesson)))
  }

  /** Whether a read by cursor means under the path's style what it meant under the one before. */
  function keepsCursors(before: Style, sample: Sample, { cursor }: ReadRequest): boolean {
    const after = pages.styleAt(sample.href)
    if (!after.paging) return true
    const next = nextUnder(after, transport, sample)
    return cursor ? next === nextUnder(before, transport, sample) : next !== null
  }

  return {
    study,
    isGuessing,
    confirm,
    challengePreset,
    styleOfRow: (answer) => notebook.presets.ofRow(answer)?.style,
    styleOfList(href, answer) {
      const sample = notebook.trySample(href, answer)
      return sample && styleToTellKind(sample)
    },
  }
}

/** Whether a read asks for a size, and nobody has looked for the parameter that takes one. */
function lacksSize(lesson: Lesson, { rowCount }: Note, { perPage }: ReadRequest): boolean {
  if (lesson.state !== 'paged' || lesson.sizeParam !== undefined) return false
  return perPage !== undefined && perPage !== rowCount
}

/** A style that knows each sign of paging in a sample, by which a list is told from a row. */
function styleToTellKind(sample: Sample): Style {
  const { preset, clues } = sample
  if (preset) return preset.style
  const style = styleOf(recipeFor(sample, { naming: undefined }))
  const nextCursor = clues.hasNextToken ? clues.tokens[0]?.place : undefined
  return { ...style, nextCursor, page: clues.page?.place, totalPages: clues.pageCount?.place }
}
