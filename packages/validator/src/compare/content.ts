import { type ChangeLevel, essenceOf, FORM_TYPE, mediaSpecificity } from '@mockproof/core'
import { type Media, schemasOf } from '../model/operation.ts'
import type { Schema } from '../schema/schema.ts'
import { changed, type Description, difference, type Difference, onlyIn } from './difference.ts'
import type { SchemaComparer, ValuePosition } from './schemas.ts'

const listOf = (schema: Schema | undefined) => schemasOf({ schema })

function parametersOf(type: string): string {
  const parameters = type.toLowerCase().replaceAll(/["\s]/g, '').split(';').slice(1)
  return parameters
    .filter((one) => !one.startsWith('charset='))
    .toSorted()
    .join(';')
}

/** The entry that speaks of a type: its own, a range that covers it, or one that it covers. */
function counterpart({ type }: Media, others: Media[]): Media | undefined {
  const rank = (other: Media) =>
    Math.max(mediaSpecificity(other.type, type), mediaSpecificity(type, other.type) < 0 ? -1 : 0) +
    (other.type === type ? 0.5 : 0)
  // `version=1` and `version=2` are two types. A type with no such parameter stands for either.
  const isOther = (other: Media) =>
    new Set([type, other.type].map(parametersOf).filter(Boolean)).size > 1
  return others
    .filter((other) => rank(other) >= 0 && !isOther(other))
    .toSorted((a, b) => rank(b) - rank(a))[0]
}

function compareStyles(before: Media, after: Media, at: string): Difference[] {
  const names = new Set([...(before.styles?.keys() ?? []), ...(after.styles?.keys() ?? [])])
  return [...names].flatMap((name) => {
    const [old, current] = [before, after].map(({ styles }) => {
      const { style = 'form', explode = true } = styles?.get(name) ?? {}
      return `${style}${explode ? ', exploded' : ''}`
    })
    const isShared = [before, after].every(({ schema }) =>
      schema?.family.some(({ properties }) => properties.has(name)),
    )
    if (old === current || !isShared) return []
    return difference(
      'breaking',
      'style-changed',
      `${at}.${name}`,
      changed('the style', [old, current]),
    )
  })
}

/** Compares the media types of a request body or a response, where both versions have some. */
export function compareContent(
  before: Media[],
  after: Media[],
  position: ValuePosition,
  schemas: SchemaComparer,
): Difference[] {
  const { side, at } = position
  const ofType = (level: ChangeLevel, description: Description) =>
    difference(level, 'media-type-changed', `${side}.headers.content-type`, description)
  const compared = before.flatMap((old) => {
    const current = counterpart(old, after)
    if (!current) return ofType('breaking', onlyIn('old', old.type, `${old.type} was`))
    const [sent, read] = side === 'request' ? [old, current] : [current, old]
    // Generators write the widest range where the author named no type, so that one proves little.
    const level = side === 'request' && essenceOf(old.type) !== '*/*' ? 'breaking' : 'warning'
    const message = `${old.type} was ${side === 'request' ? 'narrowed' : 'widened'} to ${current.type}`
    const isCovered = mediaSpecificity(read.type, sent.type) >= 0
    const range = isCovered
      ? []
      : [ofType(level, { message, expected: old.type, actual: current.type })]
    const isText = essenceOf(old.type) === FORM_TYPE
    const under = (key: 'schema' | 'itemSchema', path: string) =>
      schemas.compare(listOf(old[key]), listOf(current[key]), { side, at: path, isText })
    return [
      ...range,
      ...under('schema', at),
      ...under('itemSchema', `${at}[]`),
      ...compareStyles(old, current, at),
    ]
  })
  const added = after.filter((media) => !counterpart(media, before))
  return [
    ...compared,
    ...added.map((media) => ofType('compatible', onlyIn('new', media.type, `${media.type} was`))),
  ]
}
