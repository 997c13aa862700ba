import { ApiBeeError } from '@api-bee/core'
import { isFilterType, operatorsOf } from './filter-types.ts'
import type { FilterType, ListParamsConfig } from './types.ts'

const DEFAULT_MAX_PER_PAGE = 100
const RESERVED_NAMES = ['search', 'sort', 'per_page', 'page']

/** A parameter that holds one test of one field. */
export interface FilterParam {
  name: string
  field: string
  operator: string
  type: FilterType
}

/** Which parameters a list has, and what they may hold: a checked config. */
export interface Layout {
  names: { search: string; sort: string; perPage: string; page: string }
  /** Of two parameters for one test, the first is the one that is written. */
  filterParams: FilterParam[]
  sorts: readonly string[]
  defaultOrder: string[]
  defaultPerPage: number | undefined
  maxPerPage: number
}

export function layoutOf<T>(config: ListParamsConfig<T>): Layout {
  const { filters = {}, sorts = [], orderBy = [], perPage, maxPerPage, prefix = '' } = config
  checkSize('perPage', perPage)
  checkSize('maxPerPage', maxPerPage)
  return {
    names: {
      search: `${prefix}search`,
      sort: `${prefix}sort`,
      perPage: `${prefix}per_page`,
      page: `${prefix}page`,
    },
    filterParams: Object.entries(filters).flatMap(([field, type]) => paramsOf(field, type, prefix)),
    sorts,
    defaultOrder: [orderBy].flat() as string[],
    defaultPerPage: perPage,
    maxPerPage: maxPerPage ?? Math.max(DEFAULT_MAX_PER_PAGE, perPage ?? 0),
  }
}

export function isListParam(layout: Layout, name: string): boolean {
  if (Object.values(layout.names).includes(name)) return true
  return layout.filterParams.some((param) => param.name === name)
}

/** The parameter in which a test is written. It is an error if the config does not allow the test. */
export function filterParamOf(layout: Layout, field: string, operator: string): FilterParam {
  const params = layout.filterParams.filter((param) => param.field === field)
  if (params.length === 0) {
    throw new ApiBeeError('invalid_argument', `"${field}" is not among the list's filters.`)
  }
  const param = params.find((candidate) => candidate.operator === operator)
  if (param) return param
  throw new ApiBeeError('invalid_argument', `The filter "${field}" does not take ${operator}.`)
}

function paramsOf(field: string, type: unknown, prefix: string): FilterParam[] {
  if (type === undefined) return []
  if (!isFilterType(type)) {
    const expected = "'string', 'number', 'boolean', 'date' or a list of values"
    throw new ApiBeeError('config', `The filter "${field}" must be ${expected}.`)
  }
  const bracketed = operatorsOf(type).map((operator) => {
    return { name: `${prefix}${field}[${operator.slice(1)}]`, field, operator, type }
  })
  if (RESERVED_NAMES.includes(field)) return bracketed
  return [{ name: prefix + field, field, operator: '$eq', type }, ...bracketed]
}

function checkSize(name: string, size: number | undefined): void {
  if (size === undefined || (Number.isSafeInteger(size) && size > 0)) return
  throw new ApiBeeError('config', `${name} must be a whole number from 1, not ${size}.`)
}
