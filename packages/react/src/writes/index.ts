export { rowKey } from '../cache/row-key.ts'
export { type ActionVariables, useAction } from './use-action.ts'
export {
  type UpdateManyVariables,
  type UseBulkOptions,
  type UseBulkResult,
  useRemoveMany,
  useUpdateMany,
} from './use-bulk.ts'
export { type UseCreateOptions, useCreate } from './use-create.ts'
export { useRemove } from './use-remove.ts'
export { type UpdateVariables, useUpdate } from './use-update.ts'
export type { WriteOptions } from './use-write.ts'
