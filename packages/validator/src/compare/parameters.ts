import type { ChangeCode, ChangeLevel } from '@mockproof/core'
import type { BrokenRule } from '../load/broken-rule.ts'
import { type Parameter, schemasOf } from '../model/operation.ts'
import { Shape } from '../schema/shape.ts'
import { variantsOf } from '../schema/variants.ts'
import {
  changed,
  comparePresence,
  type Description,
  difference,
  type Difference,
  type Flow,
  notCompared,
  within,
} from './difference.ts'
import type { SchemaComparer } from './schemas.ts'

const PLACES = new Map([
  ['header', 'headers'],
  ['cookie', 'cookies'],
])

const WRITING = ['style', 'explode', 'mediaType', 'allowsEmpty'] as const

function placeOf({ in: location, name }: Parameter, { part }: Flow): string {
  if (location === 'querystring') return 'request.query'
  return `${part}.${PLACES.get(location) ?? location}.${location === 'header' ? name.toLowerCase() : name}`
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
  flow: Flow,
  schemas: SchemaComparer,
): Difference[] {
  const { side } = flow
  const at = placeOf(before, flow)
  const isWrittenAlike = WRITING.every((key) => before[key] === after[key])
  if (isWrittenAlike && schemas.areEqual(schemasOf(before), schemasOf(after))) return []
  const shape = new Shape(schemasOf(before))
  const [old, current] = [styleOf(before, shape), styleOf(after, shape)]
  // A single value is also a list of one.
  const [list, ...others] =
    shape.isStructured || side === 'response' ? [] : variantsOf(schemasOf(after))
  const isListed = list?.kind === 'array' && others.length === 0 && list.least('minItems') <= 1
  const isText = after.mediaType === undefined
  const found: Difference[] = []
  const add = (level: ChangeLevel, code: ChangeCode, description: string | Description) =>
    found.push(difference(level, code, at, description))
  if (old !== current) add('breaking', 'style-changed', changed('the style', [old, current]))
  if (side === 'request' && before.allowsEmpty && !after.allowsEmpty)
    add('breaking', 'parameter-changed', 'may no longer be empty')
  if (side === 'response' && after.in === 'query' && after.allowsEmpty && !before.allowsEmpty)
    add('breaking', 'parameter-changed', 'may now be empty')
  if (isListed) add('compatible', 'type-changed', 'now takes a list')
  const newer = isListed ? list.member(0) : schemasOf(after)
  return [...found, ...schemas.compare(schemasOf(before), newer, { side, at, isText })]
}

/** The parameters or response headers of one version. */
export interface ParameterSet {
  /** By what names them on the wire. */
  keyed: Map<string, Parameter>
  /** Why some cannot be read. Each may be one that only the other version seems to have. */
  broken: BrokenRule[]
}

export function compareParameters(
  before: ParameterSet,
  after: ParameterSet,
  flow: Flow,
  schemas: SchemaComparer,
): Difference[] {
  const unread = [...before.broken, ...after.broken].map((rule) => notCompared(flow.part, rule))
  const keys = new Set([...before.keyed.keys(), ...after.keyed.keys()])
  const compared = [...keys].flatMap((key) => {
    const [old, current] = [before.keyed.get(key), after.keyed.get(key)]
    if ((!old && before.broken.length > 0) || (!current && after.broken.length > 0)) return []
    const parameter = (old ?? current)!
    // A path has its parameters whether or not the document describes them.
    const presence =
      parameter.in !== 'path' && comparePresence(old?.required, current?.required, flow.side)
    const code = parameter.in === 'header' ? 'header-changed' : 'parameter-changed'
    return within(old?.node, current?.node, [
      ...(presence ? [difference(presence.level, code, placeOf(parameter, flow), presence)] : []),
      ...(old && current ? compareParameter(old, current, flow, schemas) : []),
    ])
  })
  return [...unread, ...compared]
}
