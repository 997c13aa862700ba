export { requestRow, rowMethods } from './rows/methods.ts'
export type { RowContext, RowOptions, RowStyle, Server, WriteContext } from './rows/options.ts'
export { type Context, contextOf, readResource, readRow, relatedHref } from './rows/read.ts'
