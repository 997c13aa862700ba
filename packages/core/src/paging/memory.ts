/** What answers have shown of one query at one asked size: the real size, and each page's cursor. */
export interface PagingMemory {
  size?: number | undefined
  [page: number]: string | null | undefined
}
