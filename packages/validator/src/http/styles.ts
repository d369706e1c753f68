import {
  type Explanation,
  getOrCreate,
  LIMITS,
  mismatch,
  percentDecode,
  splitOnce,
} from '@mockproof/core'
import type { Serialization } from '../model/operation.ts'
import type { Shape } from '../schema/shape.ts'
import type { Raw } from '../schema/coerce.ts'

type Decode = (text: string) => string

/** The ways to read a value, the likeliest first; or why it is not written in its style. */
export type Readings = Raw[] | { malformed: string | Explanation }

/** Names with their values, as in a query, a form or a Cookie header. */
export class Fields {
  /** The values are as they were written; the names are decoded. */
  readonly values = new Map<string, string[]>()
  readonly decode: Decode
  /** The names that no parameter has taken yet. */
  readonly unread: Set<string>

  constructor(pairs: [string, string][], decode: Decode) {
    for (const [name, value] of pairs) getOrCreate(this.values, name, () => []).push(value)
    this.decode = decode
    this.unread = new Set(this.values.keys())
  }

  static fromQuery(query: string): Fields {
    const decode: Decode = (text) => percentDecode(text.replaceAll('+', ' '))
    const pairs = query
      .split('&')
      .filter(Boolean)
      .map((pair): [string, string] => {
        const [name, value = ''] = splitOnce(pair, '=')
        return [decode(name), value]
      })
    return new Fields(pairs, decode)
  }

  take(name: string): string[] | undefined {
    this.unread.delete(name)
    return this.values.get(name)
  }

  /** The decoded value of a name that is there; a list if it is repeated. */
  takeRaw(name: string): Raw {
    const values = this.take(name)!.map(this.decode)
    return values.length === 1 ? values[0]! : values
  }
}

export const DELIMITERS = new Map([
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
  ['tabDelimited', '\t'],
])

function toObject(parts: string[], explode: boolean): Raw | undefined {
  if (explode) {
    const pairs = parts.map((part) => splitOnce(part, '='))
    return pairs.every((pair): pair is [string, string] => pair[1] !== undefined)
      ? new Map(pairs)
      : undefined
  }
  if (parts.length % 2 === 1) return undefined
  return new Map(parts.flatMap((part, index) => (index % 2 ? [] : [[part, parts[index + 1]!]])))
}

/** Reads one text in which a delimiter parts the items, or the names and values. */
function readDelimited(
  text: string,
  delimiter: string,
  explode: boolean,
  shape: Shape,
  decode: Decode,
): Raw[] {
  if (!shape.isStructured) return [decode(text)]
  // An encoded delimiter is data, by the letter; but URLSearchParams encodes the real ones too.
  const splits = [text.split(delimiter).map(decode), decode(text).split(delimiter)]
  if (delimiter !== ',') splits.reverse()
  const lists = text === '' ? [[]] : splits
  const readings: Raw[] = [
    ...(shape.types.has('array') ? lists : []),
    ...(shape.types.has('object') ? lists.flatMap((parts) => toObject(parts, explode) ?? []) : []),
  ]
  return shape.takesScalar || readings.length === 0 ? [decode(text), ...readings] : readings
}

/** Reads `name[a][b]=1`. */
function readDeepObject(fields: Fields, name: string): Raw[] | undefined {
  const root = new Map<string, Raw>()
  for (const field of fields.values.keys()) {
    if (!field.startsWith(`${name}[`) || !field.endsWith(']')) continue
    const keys = field.slice(name.length + 1, -1).split('][', LIMITS.bodyDepth)
    const isList = keys.length > 1 && keys.at(-1) === ''
    const [last = ''] = keys.splice(isList ? -2 : -1)
    let parent = root
    for (const key of keys) {
      const known = parent.get(key)
      const child = known instanceof Map ? known : new Map<string, Raw>()
      parent.set(key, child)
      parent = child
    }
    const value = fields.takeRaw(field)
    parent.set(last, isList ? [value].flat() : value)
  }
  if (root.size === 0) return undefined
  // `name[]=1&name[]=2` is a list.
  return root.size === 1 && root.has('') ? [[root.get('')!].flat()] : [root]
}

/** Reads an object whose properties stand in the query under their own names. */
function readSpreadObject(fields: Fields, shape: Shape): Raw[] | undefined {
  const declared = shape.propertyNames.filter((name) => fields.values.has(name))
  const names = new Set([...declared, ...(shape.isMap ? fields.unread : [])])
  if (names.size === 0) return undefined
  return [new Map(Array.from(names, (name) => [name, fields.takeRaw(name)]))]
}

/**
 * Reads a parameter of a query, a form or the cookies. Gives undefined if it is absent.
 * https://spec.openapis.org/oas/v3.1.1#style-examples
 */
export function readField(
  fields: Fields,
  name: string,
  { style, explode }: Serialization,
  shape: Shape,
): Readings | undefined {
  const values = fields.take(name)
  if (style === 'deepObject') {
    return readDeepObject(fields, name) ?? (values && [fields.takeRaw(name)])
  }
  if (!values) {
    return explode && shape.types.has('object') ? readSpreadObject(fields, shape) : undefined
  }
  if (explode) {
    const list = shape.types.has('array') ? [values.map(fields.decode)] : []
    return shape.takesScalar || list.length === 0 ? [fields.takeRaw(name), ...list] : list
  }
  const delimiter = DELIMITERS.get(style) ?? ','
  if (values.length === 1) return readDelimited(values[0]!, delimiter, false, shape, fields.decode)
  if (!shape.isStructured) return [fields.takeRaw(name)]
  const requirement = `one value with "${delimiter}" between the items`
  return { malformed: mismatch(requirement, 1, values.length, `${values.length} values`) }
}

/**
 * Reads a parameter of a path or a header.
 * https://spec.openapis.org/oas/v3.1.1#style-examples
 */
export function readText(
  text: string,
  name: string,
  { style, explode }: Serialization,
  shape: Shape,
  decode: Decode,
): Readings {
  if (style === 'matrix') {
    const fields = Fields.fromQuery(
      text.replaceAll(/[&+]/g, encodeURIComponent).replaceAll(';', '&'),
    )
    const readings = text.startsWith(';') && readField(fields, name, { style, explode }, shape)
    return readings || { malformed: `expected the matrix style, as in ";${name}=value"` }
  }
  if (style !== 'label')
    return readDelimited(text, DELIMITERS.get(style) ?? ',', explode, shape, decode)
  if (!text.startsWith('.')) return { malformed: 'expected the label style, as in ".value"' }
  // Up to 3.0.3 the specification's own table shows dots where RFC 6570 has commas.
  const delimiters = explode ? ['.'] : [',', '.']
  return delimiters.flatMap((delimiter) =>
    readDelimited(text.slice(1), delimiter, explode, shape, decode),
  )
}
