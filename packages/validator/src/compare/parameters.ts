import { type Parameter, schemasOf } from '../model/operation.ts'
import { Shape } from '../schema/shape.ts'
import { variantsOf } from '../schema/variants.ts'
import { comparePresence, difference, type Difference, type Side } from './difference.ts'
import type { SchemaComparer } from './schemas.ts'

const PLACES = new Map([
  ['header', 'headers'],
  ['cookie', 'cookies'],
])

function placeOf({ in: location, name }: Parameter, side: Side): string {
  if (location === 'querystring') return 'request.query'
  return `${side}.${PLACES.get(location) ?? location}.${location === 'header' ? name.toLowerCase() : name}`
}

/** How the parameter looks on the wire. Most styles write a single value alike. */
function styleOf({ style, explode, mediaType }: Parameter, shape: Shape): string {
  if (mediaType !== undefined) return mediaType
  const hasPrefix = style === 'label' || style === 'matrix'
  if (!shape.isStructured) return hasPrefix ? style : 'plain'
  if (style === 'deepObject' || (style === 'simple' && !shape.types.has('object'))) return style
  if (explode && style.endsWith('Delimited')) return 'form, exploded'
  return explode ? `${style}, exploded` : style
}

function compareParameter(
  before: Parameter,
  after: Parameter,
  side: Side,
  schemas: SchemaComparer,
): Difference[] {
  const at = placeOf(before, side)
  const shape = new Shape(schemasOf(before))
  const [old, current] = [styleOf(before, shape), styleOf(after, shape)]
  // A single value is also a list of one.
  const [list, ...others] =
    shape.isStructured || side === 'response' ? [] : variantsOf(schemasOf(after))
  const isListed = list?.kind === 'array' && others.length === 0 && list.least('minItems') <= 1
  const isText = after.mediaType === undefined
  return [
    ...(old === current
      ? []
      : [
          difference(
            'breaking',
            'style-changed',
            at,
            `the style changed from ${old} to ${current}`,
          ),
        ]),
    ...(side === 'request' && before.allowsEmpty && !after.allowsEmpty
      ? [difference('breaking', 'parameter-changed', at, 'may no longer be empty')]
      : []),
    ...(isListed ? [difference('compatible', 'type-changed', at, 'now takes a list')] : []),
    ...schemas.compare(schemasOf(before), isListed ? list.member(0) : schemasOf(after), {
      side,
      at,
      isText,
    }),
  ]
}

/** Compares parameters or response headers. Each version's are keyed by what names them on the wire. */
export function compareParameters(
  before: Map<string, Parameter>,
  after: Map<string, Parameter>,
  side: Side,
  schemas: SchemaComparer,
): Difference[] {
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((key) => {
    const [old, current] = [before.get(key), after.get(key)]
    const parameter = (old ?? current)!
    // A path has its parameters whether or not the document describes them.
    const presence =
      parameter.in !== 'path' && comparePresence(old?.required, current?.required, side)
    const code = parameter.in === 'header' ? 'header-changed' : 'parameter-changed'
    return [
      ...(presence
        ? [difference(presence.level, code, placeOf(parameter, side), presence.message)]
        : []),
      ...(old && current ? compareParameter(old, current, side, schemas) : []),
    ]
  })
}
