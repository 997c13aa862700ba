import { collectionOptions } from '@api-bee/react'
import { dehydrate, HydrationBoundary, QueryClient } from '@tanstack/react-query'
import { createApi } from '../api'
import { Unrouted } from './unrouted'

export default async function Page({ searchParams }: PageProps<'/unrouted'>) {
  const page = String((await searchParams).page)
  const queryClient = new QueryClient()
  await queryClient.query(collectionOptions(createApi(), '/orders', { page, perPage: 10 }))
  return (
    <HydrationBoundary state={dehydrate(queryClient)}>
      <Unrouted serverPage={page} />
    </HydrationBoundary>
  )
}
