import type { Adapter, Capabilities, ReadRequest, WriteRequest } from '../adapter/types.ts'
import { throwIfAborted } from '../errors/abort.ts'
import { ApiBeeError, describe } from '../errors/errors.ts'
import { BoundedMap } from '../identity/bounded-map.ts'
import type { Row } from '../identity/row.ts'
import { copyIn } from '../query/json.ts'
import { type MemoryActions, patchByAction } from './action.ts'
import { type MetaOf, read, type Views } from './read.ts'
import { Tree } from './tree.ts'
import { create, remove, update } from './write.ts'

const MAX_VIEWS = 16

/** Options of `memoryAdapter`. */
export interface MemoryAdapterOptions {
  /** The field that names a row in its collection. The default is `'id'`. */
  idField?: string | undefined
  /** What `action` does, by name: `{ cancel: (order, body) => ({ status: 'cancelled' }) }`. */
  actions?: MemoryActions | undefined
  /** Gives a list's pages their `meta`, such as facet counts, from all the rows that match. */
  meta?: MetaOf | undefined
}

/** What `memoryAdapter` returns. Its methods answer at once, so a test can call them directly. */
export interface MemoryAdapter extends Adapter {
  /** A row, a page of a collection, or `null` if nothing is at the href. */
  get(href: string, request?: ReadRequest): unknown
  /** The row with this id, or `null`. */
  getOne(href: string, id: string, request?: ReadRequest): unknown
  /** Adds the row at the end, or at the index `at`. */
  create(href: string, attributes: Row, request?: WriteRequest & { at?: number | undefined }): Row
  /** Sets the patch's fields. With `replace`, drops all others but the row's identity. */
  update(href: string, patch: Row, request?: WriteRequest & { replace?: boolean | undefined }): Row
  remove(href: string, request?: WriteRequest): void
  /** Runs one of `actions`, and returns the row as it then is. */
  action(href: string, name: string, body?: unknown, request?: WriteRequest): Row
  resolve(href: string): string
  capabilities(href?: string): Capabilities
}

/**
 * Serves a copy of a nested object, with every query and write. Arrays of objects and envelopes
 * are collections, and a path walks keys and ids: `/shops/s1/products/p2`.
 *
 * - Filters go by `matchesFilter`. A missing value sorts as the largest, and ties keep their
 *   stored order.
 * - Each word of a search must start a word in some field other than an href, and accents on Latin
 *   letters do not count. Chinese, Japanese, Thai, Lao and bare signs match anywhere. A word
 *   scores the weight of each field that has it, or half for part of a word.
 */
export function memoryAdapter(data: object, options?: MemoryAdapterOptions): MemoryAdapter {
  const idField = options?.idField ?? 'id'
  if (!data || typeof data !== 'object' || data instanceof Promise || data instanceof Map) {
    const given = typeof data === 'string' ? 'text' : (data?.constructor.name ?? describe(data))
    throw new ApiBeeError(
      'config',
      `memoryAdapter needs parsed data such as { products: [...] }, not ${given}.`,
    )
  }
  if (typeof idField !== 'string' || !idField) {
    throw new ApiBeeError('config', `idField must be a field's name, not ${describe(idField)}.`)
  }
  const tree = new Tree(copyIn(data), idField)
  const views: Views = new BoundedMap(MAX_VIEWS)

  function beforeWrite(request: WriteRequest | undefined): void {
    throwIfAborted(request?.signal)
    // Views of other collections go too: a filter can reach this one through a reference.
    views.clear()
  }

  return {
    get(href, request = {}) {
      throwIfAborted(request.signal)
      const place = tree.find(href)
      return place ? read(tree, views, place, href, request, options?.meta) : null
    },
    getOne(href, id, request = {}) {
      throwIfAborted(request.signal)
      const parent = tree.find(href)
      const place = parent && tree.child(parent, String(id))
      // An envelope's own fields are not among its rows.
      if (!place || (tree.tableAt(parent) && place.holder && 'key' in place.holder)) return null
      return read(tree, views, tree.dereference(place), '', request)
    },
    create(href, attributes, request) {
      beforeWrite(request)
      return create(tree, href, attributes, request?.at)
    },
    update(href, patch, request) {
      beforeWrite(request)
      return update(tree, href, patch, request?.replace)
    },
    remove(href, request) {
      beforeWrite(request)
      remove(tree, href)
    },
    action(href, name, body, request) {
      throwIfAborted(request?.signal)
      const patch = patchByAction(tree, options?.actions ?? {}, href, name, copyIn(body))
      beforeWrite(request)
      return update(tree, href, patch, false)
    },
    resolve: (href) => (/^(\/|[a-z][a-z\d+.-]*:)/i.test(href) ? href : `/${href}`),
    capabilities: () => ({
      paging: ['page', 'offset'],
      operators: true,
      orderBy: true,
      fields: true,
      include: true,
      search: 'weights',
      ...(idField !== 'id' && { idField }),
      offline: true,
    }),
  }
}
