import { distinctBy } from './candidates.ts'
import { isUnchanged, type Outcome } from './compare.ts'

/** The most requests of one search, whatever the server does. */
const MOST_PROBES = 40
/** How many names go in the first requests. The likeliest are cheapest to find in small groups. */
const GROUP_SIZES = [1, 1, 6]

/** A parameter that made a difference by itself. */
export interface Suspect<T> {
  candidate: T
  outcome: Outcome
}

/**
 * Yields the candidates that make a difference, in their order. Once the server has ignored one,
 * the rest go in groups, and a group that makes a difference is halved. Until then it may refuse
 * every name that it does not know, so they go singly, `patience` of them at most.
 */
export async function* suspectsAmong<T extends { param: string }>(
  candidates: T[],
  ask: (group: T[]) => Promise<Outcome>,
  patience: number,
): AsyncGenerator<Suspect<T>> {
  let ignoresUnknown = false
  let asked = 0

  /** Returns whether the group made a difference. */
  async function* examine(group: T[]): AsyncGenerator<Suspect<T>, boolean> {
    if (++asked > MOST_PROBES) return false
    const outcome = await ask(group)
    if (isUnchanged(outcome)) {
      ignoresUnknown = true
      return false
    }
    const [candidate] = group
    if (group.length > 1) yield* halve(group)
    else if (candidate && outcome.kind !== 'refused') yield { candidate, outcome }
    return true
  }

  async function* halve(group: T[]): AsyncGenerator<Suspect<T>> {
    const cut = Math.floor(group.length / 2)
    const rest = group.slice(cut)
    const isInFirstHalf = yield* examine(group.slice(0, cut))
    // If it is not, it is in the other, which then needs no request of its own.
    yield* isInFirstHalf || rest.length === 1 ? examine(rest) : halve(rest)
  }

  let waiting = candidates
  for (let round = 0; waiting.length && (ignoresUnknown || asked < patience); round++) {
    const size = ignoresUnknown ? GROUP_SIZES[round] : 1
    const group = distinctBy(waiting, ({ param }) => param).slice(0, size)
    waiting = waiting.filter((each) => !group.includes(each))
    yield* examine(group)
  }
}
