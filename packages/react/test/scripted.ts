import { type Adapter, type ClientOptions, createClient, type Row } from '@api-bee/core'

type Script = Partial<Pick<Adapter, 'create' | 'update' | 'remove'>> & Pick<Adapter, 'get'>

/** A client whose answers are the script's, copied as if they had crossed a network. */
export function scripted(script: Script, options: Partial<ClientOptions> = {}) {
  const reads: string[] = []
  const adapter: Adapter = {
    capabilities: () => ({ paging: ['page'], operators: true, sort: true, include: true }) as never,
    ...script,
    get(href, request) {
      reads.push(href)
      return structuredClone(script.get(href, request))
    },
  }
  return { api: createClient({ ...options, adapter }), reads }
}

export const fieldIn = (field: string) => (list: { entries: readonly Row[] }) =>
  list.entries.map((row) => row[field]).join(' ')
