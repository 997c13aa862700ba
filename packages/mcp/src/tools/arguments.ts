import { z } from 'zod'
import { OPERATORS } from '../fence/query.ts'

/** The arguments by which a tool picks rows. */
export interface Selection {
  collection: string
  where?: unknown
  search?: string | undefined
}

const MAX_SEARCH_LENGTH = 500

export function selectionShape(): {
  collection: z.ZodString
  where: z.ZodOptional<z.ZodUnknown>
  search: z.ZodOptional<z.ZodString>
} {
  return {
    collection: z.string().describe('A name from list_collections.'),
    // Zod's records drop a key named `__proto__`, and no part of a filter may be dropped.
    where: z
      .unknown()
      .meta({
        type: 'object',
        description: `Such as {"color":"red","price":{"$gte":10}}. Operators: ${OPERATORS.join(' ')} $and $or $not. $contains matches whole words. Compare a link with {"href":"…"} if it holds one.`,
      })
      .optional(),
    search: z
      .string()
      .max(MAX_SEARCH_LENGTH)
      .optional()
      .describe('Words to find in text fields, if describe_collection says search: true.'),
  }
}
