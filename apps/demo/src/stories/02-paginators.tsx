import {
  Paginator,
  type PaginatorCollection,
  PaginatorFirst,
  PaginatorJump,
  type PaginatorLabels,
  PaginatorLast,
  PaginatorNext,
  PaginatorPageSize,
  PaginatorPrevious,
  PaginatorRange,
  useCollection,
  usePageParam,
  usePaginator,
} from '@api-bee/react'
import { Specimen } from '../shop/specimen.tsx'

const arabic: PaginatorLabels = {
  nav: 'الصفحات',
  previous: 'السابق',
  next: 'التالي',
  page: (page) => `الصفحة ${page}`,
  status: (page, total) => (total ? `الصفحة ${page} من ${total}` : `الصفحة ${page}`),
}

export default function Paginators({ siblings = 1 }) {
  const [page, onPageChange] = usePageParam()
  const products = useCollection('/products', { page, onPageChange, perPage: 20 })
  const uncounted = useCollection('/uncounted/products', { perPage: 20 })
  const shared = { collection: products, siblings }

  return (
    <>
      <Specimen name="Default" about="One line." of={products}>
        <Paginator {...shared} aria-label="Default" />
      </Specimen>
      <Specimen name="Composed" about="Any parts, in any order.">
        <Paginator {...shared} aria-label="Composed">
          <PaginatorRange />
          <PaginatorFirst />
          <PaginatorPrevious />
          <PaginatorNext />
          <PaginatorLast />
          <PaginatorPageSize />
          <PaginatorJump />
        </Paginator>
      </Specimen>
      <Specimen name="Links" about="Ctrl-click or ⌘-click opens a tab.">
        <Paginator
          {...shared}
          aria-label="Links"
          getHref={(to) => `?story=paginators&page=${to}`}
        />
      </Specimen>
      <Specimen name="Right to left" about="Your labels, and the locale’s digits.">
        <Paginator {...shared} dir="rtl" lang="ar" locale="ar-EG" labels={arabic} />
      </Specimen>
      <Specimen name="Your own markup" about="The same logic, as a hook.">
        <PageSlider collection={products} />
      </Specimen>
      <Specimen name="Unknown total" about="This API does not count its rows." of={uncounted}>
        <Paginator collection={uncounted} siblings={siblings} aria-label="Unknown total" />
      </Specimen>
    </>
  )
}

function PageSlider({ collection }: { collection: PaginatorCollection }) {
  const { page, totalPages, setPage } = usePaginator({ collection })
  return (
    <div className="toolbar">
      <input
        type="range"
        aria-label="Page slider"
        min={1}
        max={totalPages ?? page}
        value={page}
        onChange={(event) => setPage(event.target.valueAsNumber)}
      />
      <span className="badge">
        {page} / {totalPages ?? '…'}
      </span>
    </div>
  )
}

export const story: Story<typeof Paginators> = {
  title: 'Paginator variants',
  group: 'Pages',
  guide: 'paginator.md',
  notice:
    'The first five share one collection, so they move together. The number of slots stays the same as you move, and all of it works by keyboard.',
  controls: { siblings: [1, 2, 0] },
}
