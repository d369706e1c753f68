import {
  anyItem,
  compileUrlPattern,
  type Finding,
  issue,
  type Issue,
  isWithin,
  type Result,
  showValue,
  splitOnce,
  toUrlTarget,
} from '@mockproof/core'

/** Known drift that the config accepts, for a reason and perhaps for a time. */
export interface Exception {
  alias?: string
  /** The default is any. */
  method?: string
  /** A URL pattern, with or without the contract's base. */
  path?: string
  /** Accepts only the faults in these values, such as `response[].owner`. The default is all. */
  at?: string | string[]
  reason: string
  /** A date, which means its start in UTC, or a date-time. */
  expiresAt?: string
}

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/i

/** NaN for what is no date. With no zone it is UTC, so that it ends at one time on every machine. */
function timeOf(text: string): number {
  const [, day = '', time = '00:00', zone = 'Z'] = MOMENT.exec(text) ?? []
  const start = new Date(`${day}T00:00Z`)
  // A Date takes the 30th of February for a day in March.
  const isDay = !Number.isNaN(start.getTime()) && start.toISOString().startsWith(day)
  return isDay ? Date.parse(`${day}T${time}${zone}`) : Number.NaN
}

/** What the config's schema cannot say. */
export function exceptionIssues({ alias, path, expiresAt }: Exception, at: string): Issue[] {
  if (alias === undefined && path === undefined)
    return [issue(at, 'names no mock', 'Give it an "alias", or a "path".')]
  if (expiresAt === undefined || !Number.isNaN(timeOf(expiresAt))) return []
  return [
    issue(`${at}.expiresAt`, `expected a date such as "2030-01-31"; got ${showValue(expiresAt)}`),
  ]
}

export function hasExpired({ expiresAt }: Exception): boolean {
  return expiresAt !== undefined && timeOf(expiresAt) <= Date.now()
}

export function covers({ alias, method = '*', path }: Exception, result: Result): boolean {
  if (alias !== undefined && alias !== result.alias) return false
  if (method !== '*' && method.toUpperCase() !== result.method) return false
  if (path === undefined) return true
  const matches = compileUrlPattern(path)
  const documented = splitOnce(result.operation ?? '', ' ')[1]
  return [result.url, documented].some((url) => url && matches(toUrlTarget(url)))
}

/** Whether an exception that covers a mock accepts one of its findings. */
export function accepts({ at }: Exception, found: Finding): boolean {
  return (
    at === undefined || [at].flat().some((place) => isWithin(anyItem(found.at), anyItem(place)))
  )
}

export function describeException({ alias, method, path, at }: Exception): string {
  return [alias && JSON.stringify(alias), method?.toUpperCase(), path, at]
    .flat()
    .filter(Boolean)
    .join(' ')
}
