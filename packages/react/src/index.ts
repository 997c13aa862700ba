export type { Key as CacheKey } from './cache/keys.ts'
export { isPendingRow } from './cache/rows.ts'
export { collectionOptions, type ReadOptions } from './collection/options.ts'
export type {
  ListOptions,
  PageInput,
  UseCollectionOptions,
  UseCollectionResult,
} from './collection/types.ts'
export { useCollection } from './collection/use-collection.ts'
export { useSuspenseCollection } from './collection/use-suspense-collection.ts'
export type { QueryOptions } from './hooks/defaults.ts'
export type { StatusFields } from './hooks/result.ts'
export * from './infinite/index.ts'
export { readListParams } from './list-params/read-list-params.ts'
export type {
  FilterProps,
  FilterType,
  ListParams,
  ListParamsConfig,
  SearchInput,
  UseListParamsOptions,
  UseListParamsResult,
} from './list-params/types.ts'
export { useListParams } from './list-params/use-list-params.ts'
export type { SearchRouter } from './page-param/router.ts'
export { usePageParam } from './page-param/use-page-param.ts'
export { PaginatorJump } from './paginator/jump.tsx'
export { PaginatorPageSize, type PaginatorPageSizeProps } from './paginator/page-size.tsx'
export { PaginatorPages } from './paginator/pages.tsx'
export { Paginator } from './paginator/paginator.tsx'
export { PaginatorRange, type PaginatorRangeProps } from './paginator/range.tsx'
export {
  PaginatorFirst,
  PaginatorLast,
  PaginatorNext,
  PaginatorPrevious,
} from './paginator/steps.tsx'
export type {
  PageChangeHandler,
  PaginatorCollection,
  PaginatorControlProps,
  PaginatorLabels,
  PaginatorLinkProps,
  PaginatorOptions,
  PaginatorProps,
  PaginatorState,
} from './paginator/types.ts'
export { usePaginator } from './paginator/use-paginator.ts'
export { ApiBeeProvider, type ApiBeeProviderProps } from './provider/provider.tsx'
export { type ApiBee, useApiBee } from './provider/use-api-bee.ts'
export { resourceOptions } from './resource/options.ts'
export {
  type UseResourceOptions,
  type UseResourceResult,
  useResource,
} from './resource/use-resource.ts'
export {
  type UseResourcesOptions,
  type UseResourcesResult,
  useResources,
} from './resource/use-resources.ts'
export { useSuspenseResource } from './resource/use-suspense-resource.ts'
export * from './writes/index.ts'
