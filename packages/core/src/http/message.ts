export type HeaderValues = Record<string, string | number | readonly string[] | undefined>

/**
 * Headers under their lower-case names, with repeated values joined as on the wire.
 * https://www.rfc-editor.org/rfc/rfc9110#section-5.3
 */
export function normalizeHeaders(headers: HeaderValues | Headers = {}): Map<string, string> {
  const entries = Symbol.iterator in headers ? [...headers] : Object.entries(headers)
  const normal = new Map<string, string>()
  for (const [written, value] of entries) {
    if (value === undefined) continue
    const name = written.toLowerCase()
    if (typeof value === 'string' && !normal.has(name)) {
      normal.set(name, value)
      continue
    }
    const values = [normal.get(name) ?? [], value].flat()
    normal.set(name, values.join(name === 'cookie' ? '; ' : ', '))
  }
  return normal
}

export function parseCookies(header = ''): [name: string, value: string][] {
  return header.split(';').flatMap((pair) => {
    const [name, value] = splitOnce(pair, '=')
    return value === undefined ? [] : [[name.trim(), value.trim()]]
  })
}

/**
 * Whether HTTP lets a response to this method, with this status, have a body.
 * https://www.rfc-editor.org/rfc/rfc9110#section-6.4.1
 */
export function allowsBody(method: string, status: number): boolean {
  return method.toUpperCase() !== 'HEAD' && status >= 200 && ![204, 205, 304].includes(status)
}

export function splitOnce(text: string, separator: string): [string, string | undefined] {
  const index = text.indexOf(separator)
  return index < 0
    ? [text, undefined]
    : [text.slice(0, index), text.slice(index + separator.length)]
}

/** A request as the app sent it. */
export interface MockedRequest<Body = unknown> {
  method: string
  url: string
  /** The values of the pattern's parameters, or of the RegExp's named groups. */
  params: Record<string, string>
  /** A name that is repeated holds a list. */
  query: Record<string, string | string[]>
  /** Under lower-case names. */
  headers: Record<string, string>
  /** The value of JSON, an object for a form, otherwise the text or the bytes. */
  body: Body
}
