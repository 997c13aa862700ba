export { type UseCreateOptions, useCreate } from './use-create.ts'
export { useRemove } from './use-remove.ts'
export { type UpdateVariables, useUpdate } from './use-update.ts'
export type { WriteOptions } from './use-write.ts'
