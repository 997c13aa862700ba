/** A row's fields. */
export type Row = Record<string, unknown>

/** A row with its identity. Only a row that came with neither an href nor an id lacks `href`. */
export type Entry<T = Row> = T & { href: string }
