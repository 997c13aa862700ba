import { fieldOfSort } from './state.ts'

/** The options of TanStack Table that make its headers sort on the server. */
export interface TableOptions {
  state: { sorting: ColumnSort[] }
  onSortingChange: (sorting: ColumnSort[] | ((last: ColumnSort[]) => ColumnSort[])) => void
  manualSorting: true
  enableSortingRemoval: false
}

/** One key of an order, as TanStack Table has it. */
interface ColumnSort {
  id: string
  desc: boolean
}

/** Ties a table's sorting to an order of sort keys, such as `['-total']`. */
export function tableOptionsOf(
  order: readonly string[],
  changeOrder: (change: (last: readonly string[]) => string[]) => void,
): TableOptions {
  return {
    state: { sorting: order.map(toColumnSort) },
    onSortingChange: (sorting) =>
      changeOrder((last) => {
        const next = typeof sorting === 'function' ? sorting(last.map(toColumnSort)) : sorting
        return next.map(toSortKey)
      }),
    manualSorting: true,
    // No order means the default one, so a third click would seem to do nothing.
    enableSortingRemoval: false,
  }
}

function toColumnSort(key: string): ColumnSort {
  return { id: fieldOfSort(key), desc: key.startsWith('-') }
}

function toSortKey({ id, desc }: ColumnSort): string {
  return desc ? `-${id}` : id
}
