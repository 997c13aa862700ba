export { InfiniteList } from './infinite-list.tsx'
export { LoadMore } from './load-more.tsx'
export { infiniteCollectionOptions } from './options.ts'
export type {
  FetchPage,
  InfiniteCollectionData,
  InfiniteCollectionOptions,
  InfiniteListLabels,
  InfiniteListProps,
  InfiniteListView,
  LoadMoreOptions,
  LoadMoreProps,
  UseInfiniteCollectionOptions,
  UseInfiniteCollectionResult,
} from './types.ts'
export { useInfiniteCollection } from './use-infinite-collection.ts'
