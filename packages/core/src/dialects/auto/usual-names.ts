/** Parameters that take a page number. In each list the most usual come first. */
// biome-ignore format: a list reads better in rows
export const PAGE_PARAMS: readonly string[] = [
  'page', 'pageNumber', 'page_number', 'page[number]', 'pageNo', 'pageNum', 'pageIndex', 'p',
  'page_no', 'page_num', 'page_index', 'currentPage', 'current_page', 'current', 'pagination[page]',
  'Page', 'PageNumber', 'paged', 'pg', 'page-number', 'pagenum', 'pageno', 'pagenumber',
  'page[page]', 'PageIndex', 'pageId',
]

/** Parameters that take a number of rows to skip. */
// biome-ignore format: a list reads better in rows
export const OFFSET_PARAMS: readonly string[] = [
  'offset', 'skip', 'start', 'from', '$skip', '$offset', 'first', 'startIndex', 'startAt',
  'page[offset]', 'start_index', '_offset', 'Offset', 'skipCount', 'SkipCount', 'resultOffset',
  'startPosition', 'index', 'pagination[start]', 'filter[skip]', 'filter[offset]', 'limit_start',
  'limitstart', 'start-index', 'startRow', 'start_at', 'firstResult', 'pageOffset', 'page_offset',
  'rowOffset', 'pagination[offset]', 'pagination.offset', 'Skip', 'Start',
]

/** Parameters that take the last row's id. */
// biome-ignore format: a list reads better in rows
export const ROW_PARAMS: readonly string[] = [
  'after', 'starting_after', 'since_id', 'before', 'after_id', 'since', 'cursor', 'marker',
  'start_after', 'startingAfter', 'startAfter', 'afterId', 'max_id', 'before_id', 'last_id',
  'lastId', 'from_id', 'page[after]', 'until', 'last', 'lastID', 'sinceId', 'beforeId', 'maxId',
  'fromId', 'older_than', 'ending_before',
]

/** Parameters that take a token, where it does not go back under its own name. */
// biome-ignore format: a list reads better in rows
export const TOKEN_PARAMS: readonly string[] = [
  'cursor', 'pageToken', 'page_token', 'after', 'next_token', 'nextToken', 'pagination_token',
  'start_cursor', 'continuation', 'continuationToken', 'continuation_token', 'marker',
  'starting_after', 'page', 'offset', 'start', 'from', 'next', 'since', 'page[cursor]',
  'page[after]', 'page_cursor', 'paginationToken', 'startKey', 'start_key', 'bookmark', 'until',
  'before', 'pos', 'position', 'scroll_id', 'searchAfter', 'search_after', 'skipToken',
  '$skiptoken', 'nextPageToken', 'next_page_token', 'next_cursor', 'nextCursor', 'next_page',
  'nextPage', 'after_cursor', 'pageKey', 'page_key', 'page_id', 'pageId', 'page_info',
  'offsetToken', 'exclusiveStartKey', 'start_token', 'fromKey', 'continue', 'batch',
]

/** Parameters that take the page size. */
// biome-ignore format: a list reads better in rows
export const SIZE_PARAMS: readonly string[] = [
  'limit', 'per_page', 'pageSize', 'page_size', 'size', 'count', 'perPage', 'maxResults',
  'max_results', 'max', 'rows', 'take', 'pagesize', '$top', 'page[size]', 'page[limit]', '$limit',
  '_limit', 'per', 'per-page', 'itemsPerPage', 'items_per_page', 'hitsPerPage', 'results_per_page',
  'PageSize', 'Limit', 'maxItems', 'pageLimit', 'page_limit', 'pagelen', '_count', 'top', 'first',
  'num', 'length', 'MaxResults', 'MaxResultCount', 'pagination[pageSize]', 'filter[limit]',
  'page-size', 'n', 'ps', 'maxReturn', 'maxRecords', 'max_items', 'maxCount', 'resultsPerPage',
  'batchSize', 'batch_size', 'pagination[limit]', 'pagination.limit', 'limit_page_length',
  'results', 'number', 'hits',
]
