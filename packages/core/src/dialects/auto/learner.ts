import type { ReadRequest } from '../../adapter/types.ts'
import type { HttpResponse, Transport } from '../../http/types.ts'
import { keyOf, remember } from '../paths.ts'
import type { Learner } from '../style/discovery.ts'
import { numberIn } from '../style/envelope.ts'
import type { Opening } from '../style/opening.ts'
import type { Style } from '../style/options.ts'
import type { Pages } from '../style/pages.ts'
import { linkOf } from '../style/request.ts'
import { createTurns } from '../style/turns.ts'
import { recipeFor } from './describe.ts'
import { changedWay, noRows } from './failures.ts'
import { findNaming } from './identity.ts'
import { createInquiry, type Inquiry } from './inquiry.ts'
import { nextUnder, presetWorks } from './investigate.ts'
import { createPresets } from './known.ts'
import { type Lesson, lessonAtSight, recipeOf, styleFor } from './lesson.ts'
import { type Base, sourceOf, styleOf } from './recipe.ts'
import { type Sample, takeSample } from './sample.ts'

/** Decides each path's style from its first page and, where that is not enough, by probes. */
export interface AutoLearner extends Learner {
  /** The mark of the path's first row, while a preset that has yet to prove itself reads it. */
  markUnderPreset(href: string): { mark: string; markOf(row: unknown): string } | undefined
  /** Probes that preset's parameters. Resolves to whether they failed, and another style took over. */
  challengePreset(href: string, read: ReadRequest): Promise<boolean>
}

/** Settles all that a lesson leaves open, for a caller who wants to hear of it. */
export type OnLesson = (study: Study, inquiry: Inquiry, signal?: AbortSignal) => Promise<void>

export interface Study {
  sample: Sample
  lesson: Lesson
}

/** What is kept of a path. The rows are not: they may be many, and another user's. */
interface Held {
  lesson: Lesson
  /** The length of a first page at the server's own size. */
  rowCount: number
  firstMark: string
  markOf(row: unknown): string
  isProven: boolean
  /** The presets that the API only looks like. */
  failed: string[]
}

export function createLearner(
  transport: Transport,
  pages: Pages,
  onLesson?: OnLesson,
): AutoLearner {
  const presets = createPresets(transport)
  const inquiry = createInquiry(transport)
  const turns = createTurns()
  const paths = new Map<string, Held>()
  const heldAt = (href: string) => paths.get(keyOf(transport, href))
  const isPaged = (href: string) => !!pages.styleAt(href).paging

  function sampleOf(href: string, answer: HttpResponse): Sample | undefined {
    const failed = heldAt(href)?.failed ?? []
    const likely = presets.ofList(answer).filter((preset) => !failed.includes(nameOf(preset)))
    return takeSample(href, answer, likely)
  }

  function requireSample(href: string, answer: HttpResponse): Sample {
    const sample = sampleOf(href, answer)
    if (!sample) throw noRows(href, answer)
    return sample
  }

  function keep({ sample, lesson }: Study): void {
    const { href, rows, markOf } = sample
    const { refusedSize } = pages.styleAt(href)
    pages.learn(href, { ...styleFor(sample, lesson), refusedSize })
    remember(paths, keyOf(transport, href), {
      lesson,
      rowCount: rows.length,
      firstMark: markOf(rows[0]),
      markOf,
      isProven: false,
      failed: heldAt(href)?.failed ?? [],
    })
  }

  /** Runs one piece of work for a path at a time, so that callers who come together probe once. */
  async function inTurn<T>(href: string, signal: AbortSignal | undefined, work: () => Promise<T>) {
    const key = keyOf(transport, href)
    while (turns.isTaken(key)) await turns.waitFor(key, signal)
    return work().finally(turns.take(key))
  }

  async function learn(first: Sample, signal: AbortSignal | undefined): Promise<void> {
    const { href, answer, rows } = first
    // A row must keep its href, whichever answer it comes in.
    const naming = heldAt(href)?.lesson.naming ?? findNaming(transport, href, answer, rows)
    const lesson = lessonAtSight(first, naming) ?? (await inquiry.intoWay(first, naming, signal))
    const study = { sample: first, lesson }
    keep(study)
    const wantsProof = !!onLesson || linksElsewhere(first)
    if (wantsProof && (await dropsPreset(first, signal))) return
    await onLesson?.(study, inquiry, signal)
    if (study.lesson !== lesson) keep(study)
  }

  async function study({ href, answer, sent: { signal } }: Opening): Promise<void> {
    if (isPaged(href)) return
    const sample = requireSample(href, answer)
    await inTurn(href, signal, async () => (isPaged(href) ? undefined : learn(sample, signal)))
  }

  function isGuessing(href: string, read: ReadRequest): boolean {
    const held = heldAt(href)
    if (!held || linkOf(pages.styleAt(href), read)) return false
    return held.lesson.state === 'guessed' || lacksSize(held, read)
  }

  function confirm({ href, answer }: Opening, read: ReadRequest): Promise<void> {
    const { signal } = read
    return inTurn(href, signal, async () => {
      const held = heldAt(href)
      if (!held || !isGuessing(href, read)) return
      const sample = requireSample(href, answer)
      const before = pages.styleAt(href)
      let { lesson } = held
      if (lesson.state === 'guessed') {
        const found = await inquiry.intoWay(sample, lesson.naming, signal)
        lesson = { ...found, sizeParam: lesson.sizeParam }
      }
      if (lacksSize({ ...held, lesson }, read))
        lesson = await inquiry.intoSize(sample, lesson, signal)
      keep({ sample, lesson })
      checkGoesOn(before, sample, read)
    })
  }

  async function dropsPreset(sample: Sample, signal: AbortSignal | undefined): Promise<boolean> {
    const { href, preset, answer } = sample
    const held = heldAt(href)
    if (!held || !preset || !isOnTrial(held, pages.styleAt(href))) return false
    if (await presetWorks(preset.style, transport, sample, signal)) {
      held.isProven = sample.clues.continuation === 'more'
      return false
    }
    held.failed.push(nameOf(preset))
    await learn(requireSample(href, answer), signal)
    return true
  }

  function challengePreset(href: string, read: ReadRequest): Promise<boolean> {
    const { params, signal } = read
    const before = pages.styleAt(href)
    return inTurn(href, signal, async () => {
      // Another caller has settled it meanwhile.
      if (pages.styleAt(href) !== before) return true
      const answer = await transport.request(href, { params, headers: before.headers, signal })
      const sample = requireSample(href, answer)
      if (!(await dropsPreset(sample, signal))) return false
      checkGoesOn(before, requireSample(href, answer), read)
      return true
    })
  }

  /** A read that was made under one style must mean the same under the one that took its place. */
  function checkGoesOn(before: Style, sample: Sample, read: ReadRequest): void {
    const after = pages.styleAt(sample.href)
    const hasSameCursor = () =>
      nextUnder(before, transport, sample) === nextUnder(after, transport, sample)
    const held = heldAt(sample.href)
    if (!held || !after.paging) return
    if (takesPosition(after, read) && (!read.cursor || hasSameCursor())) return
    throw changedWay(sample, sourceOf(recipeOf(sample, held.lesson)))
  }

  return {
    study,
    isGuessing,
    confirm,
    challengePreset,
    styleOfRow: (answer) => presets.ofRow(answer)?.style,
    styleOfList(href, answer) {
      const sample = sampleOf(href, answer)
      return sample && styleToTellKind(sample)
    },
    markUnderPreset(href) {
      const held = heldAt(href)
      if (!held || !isOnTrial(held, pages.styleAt(href))) return undefined
      return { mark: held.firstMark, markOf: held.markOf }
    },
  }
}

/** Whether a read asks for a size, and nobody has looked for the parameter that takes one. */
function lacksSize(
  { lesson, rowCount }: Held,
  { perPage = rowCount, cursor }: ReadRequest,
): boolean {
  if (lesson.state !== 'paged' || lesson.sizeParam !== undefined) return false
  return perPage !== rowCount && !cursor
}

/** A preset that names its parameters itself, where a link would have shown them. */
function isOnTrial({ lesson, isProven }: Held, style: Style): boolean {
  return lesson.state === 'preset' && !isProven && !style.isWire && !style.paging?.includes('link')
}

/** Whether the server's own next link does without the parameter that the preset would send. */
function linksElsewhere({ preset, answer, clues: { nextLink } }: Sample): boolean {
  const { pageParam, offsetParam = pageParam } = preset?.style ?? {}
  if (!offsetParam || typeof nextLink !== 'object') return false
  return numberIn(answer, nextLink.place, offsetParam) === undefined
}

/** Following cursors reaches any position. A page number or an offset reaches only its own kind. */
function takesPosition(style: Style, { page, offset }: ReadRequest): boolean {
  if (style.paging?.some((kind) => kind === 'cursor' || kind === 'link')) return true
  if (page) return !!style.pageParam
  return offset !== undefined && !!style.offsetParam
}

/** A style that knows each sign of paging in a sample, by which a list is told from a row. */
function styleToTellKind(sample: Sample): Style {
  const { preset, clues } = sample
  if (preset) return preset.style
  const style = styleOf(recipeFor(sample, { naming: undefined }))
  const nextCursor = clues.hasNextToken ? clues.tokens[0]?.place : undefined
  return { ...style, nextCursor, page: clues.page?.place, totalPages: clues.pageCount?.place }
}

function nameOf(base: Base): string {
  return sourceOf({ base, options: {} })
}
