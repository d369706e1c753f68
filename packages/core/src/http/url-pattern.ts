import { escapeRegExp, percentDecode, segmentsOf, splitUrl } from './url.ts'

export type PathParams = Record<string, string>

/** A request's URL, prepared once to be tried against many patterns. */
export interface UrlTarget {
  origin: string
  path: string
  /** As in `UrlParts`. */
  query: string
  /** The forms of the URL that a RegExp is tried on. */
  spellings: string[]
}

export type UrlMatcher = (target: UrlTarget) => PathParams | undefined

// A colon starts a parameter only at the start of a segment: `/items:search` is text.
const PARAMETER = /(?<=\/):([A-Za-z_](?:[\w-]*\w)?)|\{([^{}/]+)\}/g
const TOKEN = new RegExp(`${PARAMETER.source}|\\*+`, 'g')

/** One spelling for each path: decoded, except for what would change its segments. */
function normalizePath(path: string): string {
  if (path.startsWith('/') && !path.endsWith('/') && !path.includes('%')) return path
  return segmentsOf(path)
    .map((segment) => `/${percentDecode(segment).replaceAll(/[%/]/g, encodeURIComponent)}`)
    .join('')
}

export function toUrlTarget(url: string): UrlTarget {
  const { origin = '', path, query } = splitUrl(url)
  const search = query && `?${query}`
  return {
    origin,
    path: normalizePath(path),
    query,
    spellings: [origin + path + search, origin + path, path + search, path],
  }
}

/** Rewrites every parameter of a pattern's path, whether it is spelt `:id` or `{id}`. */
export function replaceParameters(path: string, replace: (name: string) => string): string {
  return path.replaceAll(PARAMETER, (_, colon?: string, braces?: string) =>
    replace(colon ?? braces ?? ''),
  )
}

function compilePath(path: string): (actual: string) => PathParams | undefined {
  const names: string[] = []
  let source = ''
  let end = 0
  for (const token of path.matchAll(TOKEN)) {
    const name = token[1] ?? token[2]
    if (name !== undefined) names.push(name)
    source += escapeRegExp(path.slice(end, token.index)) + (name === undefined ? '.*' : '([^/]+)')
    end = token.index + token[0].length
  }
  if (end === 0) return (actual) => (actual === path ? {} : undefined)

  const prefix = path.slice(0, path.search(TOKEN) - 1)
  // A leading `*` stands for the host too, so it may match nothing: `*/users` takes `/users`.
  const whole = (source + escapeRegExp(path.slice(end))).replace(/^\/\.\*/, '.*')
  const expression = new RegExp(`^${whole}$`, 's')
  return (actual) => {
    const match = actual.startsWith(prefix) && expression.exec(actual)
    if (!match) return undefined
    return Object.fromEntries(names.map((name, index) => [name, percentDecode(match[index + 1]!)]))
  }
}

/** Tests an origin against one that may hold `*`. */
export function compileOrigin(origin: string | undefined): (actual: string) => boolean {
  if (origin === undefined) return () => true
  const source = origin.split('*').map(escapeRegExp).join('.*')
  const expression = new RegExp(`^${source.replace(/:\.\*$/, '(?::.*)?')}$`)
  return (actual) => expression.test(actual)
}

function compileRegExp(pattern: RegExp): UrlMatcher {
  // With `g` or `y` a RegExp remembers its last position, and would miss every second call.
  const expression = new RegExp(pattern.source, pattern.flags.replaceAll(/[gy]/g, ''))
  return ({ spellings }) => {
    for (const spelling of spellings) {
      const match = expression.exec(spelling)
      if (!match) continue
      const groups = Object.entries<string | undefined>(match.groups ?? {})
      return Object.fromEntries(
        groups.flatMap(([name, text]) => (text === undefined ? [] : [[name, percentDecode(text)]])),
      )
    }
    return undefined
  }
}

/** Compiles a mock's `url`. The matcher gives the path parameters of a URL that it takes. */
export function compileUrlPattern(pattern: string | RegExp): UrlMatcher {
  if (typeof pattern !== 'string') return compileRegExp(pattern)
  const { origin, path, query } = splitUrl(pattern)
  const matchPath = compilePath(normalizePath(path))
  const matchOrigin = compileOrigin(origin)
  const wanted = [...new URLSearchParams(query)]
  const matchQuery = (text: string) =>
    wanted.every(([name, value]) => {
      const actual = new URLSearchParams(text).getAll(name)
      return value === '' || value === '*' ? actual.length > 0 : actual.includes(value)
    })
  return (target) => {
    const params = matchPath(target.path)
    return params && matchOrigin(target.origin) && matchQuery(target.query) ? params : undefined
  }
}
