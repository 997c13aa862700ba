import type { Adapter } from '../adapter/types.ts'
import { ApiBeeError } from '../errors/errors.ts'
import type { Dialect } from '../http/types.ts'
import { hrefOf } from '../identity/identity.ts'
import { childOf, keyOf, pathOf } from './paths.ts'

/**
 * Different dialects on different paths. A path covers all below it, `*` stands for one segment,
 * and the longest match wins. Other paths use `fallback`, or else the wire format.
 *
 * @example byPath({ '/search': offset({ method: 'POST' }), '/events': cursor() }, django())
 */
export function byPath(dialects: Record<string, Dialect>, fallback?: Dialect): Dialect {
  const all = fallback ? { ...dialects, '/': fallback } : { ...dialects }
  for (const [path, dialect] of Object.entries(all)) {
    if (!/^(\/|https?:)/.test(path) || !dialect?.connect) {
      const example = "{ '/issues': github() }"
      throw new ApiBeeError('config', `byPath takes paths and dialects, as in ${example}: ${path}`)
    }
  }

  return {
    connect(transport, wire) {
      const connect = (dialect?: Dialect) => ({ ...wire, ...dialect?.connect(transport, wire) })
      const rest = connect(fallback)
      const routes = Object.entries(dialects)
        .map(([path, dialect]) => ({
          pattern: pathOf(path) === '' ? [''] : keyOf(transport, path).split('/'),
          adapter: connect(dialect),
        }))
        .sort((a, b) => weight(b.pattern) - weight(a.pattern))

      function at(href: string): Adapter {
        const segments = keyOf(transport, href).split('/')
        return routes.find(({ pattern }) => covers(pattern, segments))?.adapter ?? rest
      }

      return {
        get: (href, request) => at(href).get(href, request),
        getOne(href, id, request) {
          const adapter = at(href)
          return adapter.getOne
            ? adapter.getOne(href, id, request)
            : adapter.get(childOf(href, id), request)
        },
        create: (href, row, request) => at(href).create?.(href, row, request),
        update: (href, patch, request) => at(href).update?.(href, patch, request),
        remove: (href, request) => at(href).remove?.(href, request),
        action: (href, name, body, request) => at(href).action?.(href, name, body, request),
        etagOf: (row) => at(hrefOf(row) ?? '').etagOf?.(row),
        capabilities: (href) => at(href).capabilities?.(href) ?? {},
        discover: (href, request) => at(href).discover?.(href, request),
      }
    },
  }
}

function covers(pattern: string[], segments: string[]): boolean {
  return pattern.every((part, index) => {
    const segment = segments[index]
    // OData names a row `/People(1)`, which belongs with `/People`.
    return part === '*' ? !!segment : segment === part || segment?.startsWith(`${part}(`)
  })
}

/** Longer patterns first, and among equals the one with fewer wildcards. */
function weight(pattern: string[]): number {
  return pattern.length - pattern.filter((part) => part === '*').length / pattern.length
}
