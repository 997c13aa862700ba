import { at } from '../locate.ts'
import { carriesCursor, learnFromLink, readNextLink } from '../style/learn.ts'
import { findLink } from '../style/links.ts'
import type { Style } from '../style/options.ts'
import { type Candidate, candidatesFor } from './candidates.ts'
import { type Knowledge, recipeFor } from './describe.ts'
import { evaluate } from './evaluate.ts'
import { wayOf } from './find-way.ts'
import type { Naming } from './identity.ts'
import { type Recipe, styleOf } from './recipe.ts'
import type { Sample } from './sample.ts'

/** What `auto()` holds about a path, and how sure it is. */
export interface Lesson extends Knowledge {
  state: State
}

type State =
  /** The answer had every row. */
  | 'whole'
  /** A preset reads it. Its parameters count as right until an answer says otherwise. */
  | 'preset'
  /** `way` is only what the first page hints at. */
  | 'guessed'
  /** The way on is known, though the size's name may not be. */
  | 'paged'

/** The lesson that a first page gives by itself, or nothing if it takes probes. */
export function lessonAtSight(sample: Sample, naming: Naming): Lesson | undefined {
  const { preset, clues } = sample
  if (preset?.style.paging) return { state: 'preset', naming }
  if (isLinked(sample)) return linkLesson(sample, naming)
  if (clues.continuation === 'end') return { state: 'whole', naming }
  if (clues.continuation === 'unknown')
    return hasLinks(sample) ? { state: 'whole', naming } : undefined
  const [likeliest] = candidatesFor(sample)
  if (!likeliest || hintedKind(sample) !== likeliest.by) return undefined
  return { state: 'guessed', way: wayOf(likeliest), naming }
}

/** The dialect that a lesson stands for. */
export function recipeOf(sample: Sample, lesson: Lesson): Recipe {
  const { preset } = sample
  if (preset && lesson.state === 'preset') return { base: preset, options: {} }
  return recipeFor(sample, lesson)
}

/** The style to read under. It differs from the recipe's in what it takes for a guess. */
export function styleFor(sample: Sample, lesson: Lesson): Style {
  const { preset, answer, clues } = sample
  const { state, way, sizeParam } = lesson
  if (preset && state === 'preset') return learnedFromLink(preset.style, sample)
  if (preset && state === 'whole') return preset.style
  if (state === 'whole') {
    const style = styleOf(recipeFor(sample, { naming: lesson.naming }))
    const whole = { ...style, sizeParam: undefined, guessesSize: false, hasMore: () => false }
    // A query that works while the list is short would fail once it has a second page.
    return clues.showsPaging ? whole : { ...whole, evaluate }
  }
  const style = styleOf(recipeFor(sample, lesson))
  const size = { sizeParam, guessesSize: true }
  if (!isLinked(sample)) return { ...style, ...size }
  if (!way) return { ...learnFromLink(style, answer), ...size }
  return { ...style, ...size, paging: ['link', ...(style.paging ?? [])] }
}

/** The position in a next link that also has other parameters. It may work without them, or not. */
export function jumpCandidates(sample: Sample): Candidate[] {
  const lesson = readNextLink(linkedStyle(sample), sample.answer)
  if (!lesson?.others.length || carriesCursor(lesson)) return []
  const { position, others } = lesson
  const isCounted = ({ by }: Candidate) => by === 'page' || by === 'offset'
  return candidatesFor(sample)
    .filter((each) => isCounted(each) && [position?.param, ...others].includes(each.param))
    .slice(0, 1)
}

export function isLinked({ clues }: Sample): boolean {
  return !!clues.nextLink && clues.continuation === 'more'
}

function linkLesson(sample: Sample, naming: Naming): Lesson {
  const { preset, answer } = sample
  const sizeParam = readNextLink(linkedStyle(sample), answer)?.sizeParam
  const [jump] = jumpCandidates(sample)
  if (jump) return { state: 'guessed', way: wayOf(jump), sizeParam, naming }
  if (preset && findLink(answer, preset.style.nextLink)) return { state: 'preset', naming }
  return { state: 'paged', sizeParam, naming }
}

function linkedStyle(sample: Sample): Style {
  return styleOf(recipeFor(sample, { naming: undefined }))
}

function learnedFromLink(style: Style, { answer }: Sample): Style {
  return style.paging ? style : learnFromLink(style, answer)
}

/** In a format that pages by links, an answer that has links but no next one is the last. */
function hasLinks({ preset, answer, clues }: Sample): boolean {
  if (!preset || clues.tokens.length) return false
  return ['links', '_links', '@id'].some((key) => at(answer.body, key) !== undefined)
}

/** The kind of position that the answer states, if it states just one, under a name that says so. */
function hintedKind({ clues }: Sample): Candidate['by'] | undefined {
  const hints = { token: clues.hasNextToken, page: !!clues.page, offset: !!clues.offset }
  const kinds = (['token', 'page', 'offset'] as const).filter((kind) => hints[kind])
  const isVague = !!clues.offset && !/offset|skip/.test(clues.offset.name)
  return kinds.length === 1 && !isVague ? kinds[0] : undefined
}
