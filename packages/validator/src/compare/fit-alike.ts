import { childPath, type JsonObject } from '@mockproof/core'
import { memoize } from '../memoize.ts'
import { Schema } from '../schema/schema.ts'
import { HIDDEN } from '../schema/validate.ts'
import { type Fit, type FitContext, type ToMember } from './fit.ts'
import { isRule } from './spelling.ts'

// An edit to a shared schema makes each schema that leads to it unequal, and in a large document that
// is most of them. These rules pass through such schemas without working out their variants.

/** The keywords that say the same of a value whatever becomes of its members. */
const PLAIN = new Set(
  `type nullable x-nullable readOnly writeOnly default properties required additionalProperties items
  format pattern minLength maxLength minItems maxItems uniqueItems minProperties maxProperties`.split(
    /\s+/,
  ),
)
const WRAPPING = new Set(['allOf', 'anyOf', 'oneOf'])
const BESIDE_WRAPPING = new Set(['nullable', 'readOnly', 'writeOnly'])

const rulesOf = ({ node }: Schema) => Object.keys(node.value as JsonObject).filter(isRule)

/** What a schema that only refers to another stands for. */
export function unwrap(schema: Schema): Schema {
  const { target } = schema
  return target instanceof Schema && rulesOf(schema).length === 1 ? unwrap(target) : schema
}

/** A branch that has one type, and can be told from others by that and by its properties' names. */
interface Outline {
  type?: string
  names: string[]
}

const outlineOf = memoize((schema: Schema): Outline => {
  const { type, properties } = schema.keywords
  const isPlain =
    typeof type === 'string' && rulesOf(schema).every((rule) => PLAIN.has(rule) || rule === 'enum')
  return { type: isPlain ? type : undefined, names: Object.keys(properties ?? {}) }
})

/** Whether no value of one branch could pass for a value of the other, as `Branches` sees it. */
function areApart(own: Outline, other: Outline): boolean {
  if (other.type === undefined) return false
  if (own.type !== other.type) return true
  return (
    own.type === 'object' &&
    other.names.length > 0 &&
    own.names.some((name) => !other.names.includes(name))
  )
}

type Step = [writer: Schema, reader: Schema, to?: ToMember]

function throughBranches(
  writer: Schema,
  reader: Schema,
  keyword: string,
  context: FitContext,
): Step[] | undefined {
  const [written, read] = [writer.list(keyword).map(unwrap), reader.list(keyword).map(unwrap)]
  // An edit can make the branches of a request's `oneOf` overlap.
  const mayOverlap = keyword === 'oneOf' && context.side === 'request'
  if (written.length > 1 && (keyword === 'allOf' || mayOverlap)) return undefined
  const steps: Step[] = []
  for (let index = 0; index < written.length; index++) {
    const [own, theirs] = [written[index]!, read[index]!]
    if (context.areEqual(own.node, theirs.node)) continue
    const outline = outlineOf(own)
    const standsAlone =
      (outline.type === 'object' || outline.type === 'array') &&
      outline.type === outlineOf(theirs).type &&
      own.nullable === theirs.nullable &&
      read.every((other, position) => position === index || areApart(outline, outlineOf(other)))
    if (!standsAlone) return undefined
    steps.push([own, theirs])
  }
  return steps
}

const toItem: ToMember = (at) => `${at}[]`

function throughMembers(writer: Schema, reader: Schema, context: FitContext): Step[] | undefined {
  const { type, items, maxItems } = writer.keywords
  if (type === 'array') {
    const [own, theirs] = [writer.one('items'), reader.one('items')]
    return own && theirs && !Array.isArray(items) && maxItems !== 0
      ? [[own, theirs, toItem]]
      : undefined
  }
  const differ = (keyword: string) =>
    !context.areEqual(writer.node.get(keyword), reader.node.get(keyword))
  if (type !== 'object' || differ('additionalProperties')) return undefined
  const [written, read] = [writer.node.get('properties'), reader.node.get('properties')]
  const isHidden = ({ family }: Schema) =>
    family.some(({ keywords }) => keywords[HIDDEN[context.side]] === true)
  const steps: Step[] = []
  for (const member of written.members()) {
    const other = read.get(member.key)
    if (context.areEqual(member, other)) continue
    const [own, theirs] = [Schema.at(member, writer.document), Schema.at(other, reader.document)]
    if (isHidden(own) !== isHidden(theirs) || other.value === false || member.value === false)
      return undefined
    if (!isHidden(own)) steps.push([own, theirs, (at) => childPath(at, member.key)])
  }
  return steps
}

/**
 * Links a fit of two schemas that are written alike to those of the parts that are not equal.
 * Gives false, and does nothing, where those parts could act on each other.
 */
export function fitAlike(fit: Fit, writer: Schema, reader: Schema, context: FitContext): boolean {
  const rules = rulesOf(writer)
  const [wrapping, ...others] = rules.filter((rule) => !BESIDE_WRAPPING.has(rule))
  const steps = rules.every((rule) => PLAIN.has(rule))
    ? throughMembers(writer, reader, context)
    : others.length === 0 &&
      WRAPPING.has(wrapping!) &&
      throughBranches(writer, reader, wrapping!, context)
  if (!steps) return false
  for (const [own, theirs, to] of steps) fit.link([context.fit([own], [theirs])], to)
  return true
}
