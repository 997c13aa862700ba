import type { HttpResponse, Transport } from '../../http/types.ts'
import { createPathMap, keyOf } from '../paths.ts'
import type { Pages } from '../style/pages.ts'
import { createTurns } from '../style/turns.ts'
import { noRows } from './failures.ts'
import { createPresets, type Presets } from './known.ts'
import { type Lesson, styleFor } from './lesson.ts'
import { type Base, sourceOf } from './recipe.ts'
import { type Sample, takeSample } from './sample.ts'

/** What is kept of a path. Its rows are not: they may be many, and another user's. */
export interface Note {
  lesson: Lesson
  /** The length of a first page at the server's own size. */
  rowCount: number
  isFirstRow(row: unknown): boolean
  /** Whether a probe has borne out the preset that reads it. */
  isProven: boolean
  /** The presets that the API only looks like. */
  failedPresets: string[]
}

/** What one adapter has found out about each path. */
export interface Notebook {
  presets: Presets
  noteAt(href: string): Note | undefined
  /** Gives nothing for an answer in which no rows are found. */
  trySample(href: string, answer: HttpResponse): Sample | undefined
  sample(href: string, answer: HttpResponse): Sample
  /** Notes a lesson, and has the path read by it from here on. */
  keep(sample: Sample, lesson: Lesson): void
  ruleOut(href: string, preset: Base): void
  /** Runs one piece of work for a path at a time, so that callers who come together probe once. */
  inTurn<T>(href: string, signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T>
}

export function createNotebook(transport: Transport, pages: Pages): Notebook {
  const presets = createPresets(transport)
  const turns = createTurns()
  const notes = createPathMap<Note>()
  const noteAt = (href: string) => notes.get(keyOf(transport, href))
  const failedAt = (href: string) => noteAt(href)?.failedPresets ?? []

  function trySample(href: string, answer: HttpResponse): Sample | undefined {
    const likely = presets.ofList(answer).filter((each) => !failedAt(href).includes(nameOf(each)))
    return takeSample(href, answer, likely)
  }

  return {
    presets,
    noteAt,
    trySample,
    sample(href, answer) {
      const sample = trySample(href, answer)
      if (!sample) throw noRows(href, answer)
      return sample
    },
    keep(sample, lesson) {
      const { href, rows, markOf } = sample
      const { refusedSize } = pages.styleAt(href)
      pages.learn(href, { ...styleFor(sample, lesson), refusedSize })
      notes.set(keyOf(transport, href), {
        lesson,
        rowCount: rows.length,
        isFirstRow: hasMark(markOf(rows[0]), markOf),
        isProven: false,
        failedPresets: failedAt(href),
      })
    },
    ruleOut: (href, preset) => void failedAt(href).push(nameOf(preset)),
    inTurn: (href, signal, work) => turns.inTurn(keyOf(transport, href), signal, work),
  }
}

function hasMark(mark: string, markOf: Sample['markOf']): Note['isFirstRow'] {
  return (row) => markOf(row) === mark
}

function nameOf(base: Base): string {
  return sourceOf({ base, options: {} })
}
