import { exactNumber, tryParseJson } from '@mockproof/core'
import type { Shape } from './shape.ts'

/** A value that came as text, taken apart by its style but not yet given its types. */
export type Raw = string | Raw[] | Map<string, Raw>

function readingsOf(text: string, shape: Shape): unknown[] {
  const { types } = shape
  const readings: unknown[] = []
  if (types.has('number') && /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i.test(text)) {
    if (Number.isFinite(Number(text))) readings.push(exactNumber(text))
  }
  if (types.has('boolean') && (text === 'true' || text === 'false')) readings.push(text === 'true')
  if (types.has('object') && text.startsWith('{')) readings.push(tryParseJson(text)?.value ?? text)
  if (!shape.takesScalar && types.has('array')) readings.push([coerce(text, shape.member(0))])
  readings.push(text)
  if (types.has('null') && (text === '' || text === 'null')) readings.push(null)
  return readings
}

/** Gives text the types that its schema asks for. What cannot be read so stays text, and fails. */
export function coerce(raw: Raw, shape: Shape): unknown {
  if (typeof raw === 'string') return shape.choose(readingsOf(raw, shape))
  if (Array.isArray(raw)) return raw.map((item, index) => coerce(item, shape.member(index)))
  const isIndexed = shape.types.has('array') && [...raw.keys()].every((key) => /^\d+$/.test(key))
  if (isIndexed) return coerce([...raw.values()], shape)
  return Object.fromEntries(
    Array.from(raw, ([key, member]) => [key, coerce(member, shape.member(key))]),
  )
}
