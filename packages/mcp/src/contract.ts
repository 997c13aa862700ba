import type { Capabilities, Entry, ErrorCode, Group, Page } from '@api-bee/core'

/** The name of a built-in tool. */
export type ToolName =
  | 'list_collections'
  | 'describe_collection'
  | 'query_collection'
  | 'count_rows'
  | 'aggregate_rows'
  | 'get_rows'
  | 'create_row'
  | 'update_row'
  | 'remove_row'

/** What a result's `_meta` holds for an interface. The server writes it, `mcpAdapter` reads it. */
export interface ResultMeta {
  'api-bee/page'?: Page
  'api-bee/rows'?: (Entry | null)[]
  'api-bee/row'?: Entry | null
  'api-bee/count'?: number
  'api-bee/aggregate'?: { groups?: Group[]; values?: unknown[]; total: number }
  'api-bee/capabilities'?: Capabilities
  'api-bee/result'?: unknown
  'api-bee/error'?: { code: ErrorCode; status?: number | undefined }
}
