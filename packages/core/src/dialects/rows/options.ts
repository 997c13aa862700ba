import type { ApiBeeError } from '../../errors/errors.ts'
import type { HttpResponse, Transport } from '../../http/types.ts'
import type { Row } from '../../identity/row.ts'
import type { Query } from '../../query/types.ts'
import type { Locator } from '../locate.ts'

/** Where a row was found. */
export interface RowContext {
  /** The whole answer that the row came in. */
  answer: HttpResponse
  /** The href that was asked for. */
  href: string
  /** Whether `href` is the row's collection, and not the row itself. */
  listed: boolean
  /** What the read asked for. A write has none. */
  query?: Query | undefined
  /** Turns a link in the answer into an href, on `baseUrl` if a proxy got its host wrong. */
  link(target: string): string
}

/** What a write is about to send. */
export interface WriteContext {
  kind: 'create' | 'update'
  /** The collection for a create, the row for an update. */
  href: string
  /** Reads the row as the server has it now. */
  current(): Promise<Row>
}

/** How an API shapes its rows and takes writes. */
export interface RowOptions {
  /** Sent with every request, such as `accept`. The adapter's own `headers` win. */
  headers?: Record<string, string> | undefined
  /** Where the row is in an answer about one row. The default is the body, or a row that it only wraps. */
  resource?: Locator | undefined
  /** Turns a row as sent into a flat one. */
  row?: ((row: Row, context: RowContext) => Row) | undefined
  /** The field that may hold a row's own URL. It counts only if it looks like the row's. */
  urlField?: string | undefined
  /** The field that holds a row's id, if it is not `id` or `_id`. Of a list, the first present counts. */
  idField?: string | readonly string[] | undefined
  /** The href of the row with an id. The default is the collection's path, `/` and the id. */
  rowHref?: ((collection: string, id: string | number) => string | undefined) | undefined
  /** Recognises the error, other than a 404, that answers a read of a row which does not exist. */
  isNotFound?: ((error: ApiBeeError) => boolean) | undefined
  /** The default is `PATCH`. `PUT` replaces a row, so it reads the row first and sends it whole. */
  updateMethod?: 'PATCH' | 'PUT' | 'POST' | undefined
  /** Whether an update sends the patch alone or the whole row. The default goes by `updateMethod`. */
  updateSends?: 'patch' | 'row' | undefined
  /** Turns attributes into a write's body. */
  writeBody?: ((attributes: Row, context: WriteContext) => unknown) | undefined
  /** The `Content-Type` of writes, if it is not `application/json`. */
  writeType?: { create?: string; update?: string } | undefined
  /** How a body that holds a file becomes a form. Left out, files are `unsupported`. */
  multipart?: 'brackets' | 'dots' | 'php' | ((body: Row) => FormData) | undefined
}

/** The options, and what only presets say about rows. */
export interface RowStyle extends RowOptions {
  /** The server compares ETags weakly, so a weak one serves as a condition. */
  weakEtag?: boolean | undefined
  /** The ETag that a row carries in a field. */
  etagOf?: ((row: Row) => string | undefined) | undefined
  /** An action's href, where it is not the row's, `/` and the name. */
  actionHref?: ((href: string, name: string) => string | undefined) | undefined
  /** Turns an action's fields into its body, which `writeBody` does not. */
  actionBody?: ((fields: Row) => unknown) | undefined
  /** Respells attributes before `writeBody`, for a server that may have to be asked how. */
  respell?: ((attributes: Row, context: WriteContext, server: Server) => Promise<Row>) | undefined
}

/** The server, as a write may consult it. */
export interface Server extends Pick<Transport, 'url'> {
  get(href: string): Promise<RowContext>
}
