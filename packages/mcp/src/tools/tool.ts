import type { Row } from '@api-bee/core'
import type { StandardSchemaWithJSON, ToolAnnotations } from '@modelcontextprotocol/server'
import type { ResultMeta } from '../contract.ts'
import type { Asker, Needs } from '../fence/access.ts'

export interface Tool<Input = unknown> extends Needs {
  title?: string
  description: string
  annotations: ToolAnnotations
  input: StandardSchemaWithJSON<unknown, Input>
  /** The shape of its answers' `structured`. */
  output?: StandardSchemaWithJSON
  run(input: Input, call: Call): Answer | Promise<Answer>
}

export interface Call extends Asker {
  tool: Needs
  signal: AbortSignal
  progress(message: string): void
  /** The collection that the call has reached, for the audit. */
  collection?: string
}

export interface Answer {
  /** For the model. */
  text: string
  /** For a program, or for the model if the host prefers it to the text. */
  structured?: Row
  /** For an interface. */
  meta?: ResultMeta
  rows?: number
}

/** Infers the input of `run` from the schema. */
export function defineTool<Input>(tool: Tool<Input>): Tool {
  return tool
}
