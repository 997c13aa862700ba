import { rejectArgument } from '../../errors/errors.ts'
import type { Dialect } from '../../http/types.ts'
import { connectPages } from '../style/connect.ts'
import { createPages } from '../style/pages.ts'
import { guardAddresses } from './addresses.ts'
import { evaluate } from './evaluate.ts'
import { createLearner } from './learner.ts'
import { createNotebook } from './notebook.ts'
import { createReporter } from './report.ts'
import { restating } from './restate.ts'
import { tryPresets } from './trial.ts'

/** Options of `auto`. */
export interface AutoOptions {
  /** Hears each path's dialect as source text. Paste that in place of `auto()` to spare the probes. */
  onDetect?: ((path: string, source: string) => void) | undefined
}

/**
 * Finds out how each path pages, from its first answer and a few probes by GET. It brings every
 * preset into a bundle, so name the dialect once `onDetect` has told you which it is.
 */
export function auto({ onDetect }: AutoOptions = {}): Dialect {
  if (onDetect !== undefined && typeof onDetect !== 'function') {
    rejectArgument('onDetect', 'a function', onDetect)
  }
  return {
    connect(transport, wire) {
      // Until a path is read, its first request goes with no position, size or query.
      const unread = { evaluate }
      const pages = createPages(transport, unread)
      const notebook = createNotebook(transport, pages)
      const report = onDetect && createReporter(transport, onDetect)
      const learner = createLearner(transport, pages, notebook, report)
      const reading = connectPages(transport, wire, unread, restating(pages, notebook), learner)
      const checked = tryPresets(reading, pages, notebook, learner.challengePreset)
      return guardAddresses(checked, transport, pages)
    },
  }
}
