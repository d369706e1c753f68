import { childPath, isObject, type JsonObject } from '@mockproof/core'
import { memoize } from '../memoize.ts'
import { Schema } from '../schema/schema.ts'
import { HIDDEN } from '../schema/validate.ts'
import type { Fit, FitContext, ToMember } from './fit.ts'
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
/** Unions may hold each other in a cycle. */
const MOST_DEPTH = 3
const WRAPPING = new Set(['allOf', 'anyOf', 'oneOf'])
const BESIDE_WRAPPING = new Set(['nullable', 'readOnly', 'writeOnly'])

const rulesOf = ({ node }: Schema) => Object.keys(node.value as JsonObject).filter(isRule)

/** What a schema that only refers to another stands for. */
export function unwrap(schema: Schema): Schema {
  const { target } = schema
  return target instanceof Schema && rulesOf(schema).length === 1 ? unwrap(target) : schema
}

/** What tells a branch from others at a glance. */
interface Outline {
  /** Absent unless it is plain and has one type. */
  type?: string
  properties: Record<string, { enum?: unknown } | undefined>
}

const outlineOf = memoize((schema: Schema): Outline => {
  const { type, properties } = schema.keywords
  const isPlain =
    typeof type === 'string' &&
    rulesOf(schema).every((rule) => PLAIN.has(rule) || (rule === 'enum' && type === 'string'))
  return {
    type: isPlain ? type : undefined,
    properties: isObject(properties) ? (properties as Outline['properties']) : {},
  }
})

/** Whether `Branches` would not try the values of one branch against the other. */
function areApart(own: Outline, other: Outline): boolean {
  if (other.type === undefined) return false
  if (own.type !== other.type) return true
  let hasNames = false
  for (const name in other.properties) {
    const [tags, others] = [own.properties[name]?.enum, other.properties[name]?.enum]
    if (Array.isArray(tags) && Array.isArray(others) && !tags.some((tag) => others.includes(tag)))
      return true
    hasNames = true
  }
  return (
    hasNames && Object.keys(own.properties).some((name) => !Object.hasOwn(other.properties, name))
  )
}

type Step = [writer: Schema, reader: Schema, to?: ToMember]

/** The branches of two alike unions, those of inner ones included, or undefined if they cannot go by position. */
function branchPairs(
  writer: Schema,
  reader: Schema,
  keyword: string,
  context: FitContext,
  depth = 0,
): Step[] | undefined {
  const [written, read] = [writer.list(keyword), reader.list(keyword)]
  // An edit can make the branches of a request's `oneOf` overlap.
  const mayOverlap = keyword === 'oneOf' && context.side === 'request'
  if (written.length > 1 && (keyword === 'allOf' || mayOverlap)) return undefined
  const pairs: Step[] = []
  for (const [index, branch] of written.entries()) {
    if (written.length > 1 && branch.keywords['$ref'] !== read[index]!.keywords['$ref'])
      return undefined
    const [own, theirs] = [unwrap(branch), unwrap(read[index]!)]
    const isUnion = depth < MOST_DEPTH && 'anyOf' in own.keywords && rulesOf(own).length === 1
    const inner =
      isUnion && context.likeness(own.node, theirs.node) !== 'different'
        ? branchPairs(own, theirs, 'anyOf', context, depth + 1)
        : [[own, theirs] satisfies Step]
    if (!inner) return undefined
    pairs.push(...inner)
  }
  return pairs
}

function throughBranches(
  writer: Schema,
  reader: Schema,
  keyword: string,
  context: FitContext,
): Step[] | undefined {
  const pairs = branchPairs(writer, reader, keyword, context)
  const steps = pairs?.filter(
    ([own, theirs]) => context.likeness(own.node, theirs.node) !== 'equal',
  )
  const standsAlone = ([own, theirs]: Step) => {
    const outline = outlineOf(own)
    return (
      (outline.type === 'object' || outline.type === 'array') &&
      outline.type === outlineOf(theirs).type &&
      own.nullable === theirs.nullable &&
      pairs!.every(([, other]) => other === theirs || areApart(outline, outlineOf(other)))
    )
  }
  return steps?.every(standsAlone) ? steps : undefined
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
    context.likeness(writer.node.get(keyword), reader.node.get(keyword)) !== 'equal'
  if (type !== 'object' || differ('additionalProperties')) return undefined
  const [written, read] = [writer.node.get('properties'), reader.node.get('properties')]
  const isHidden = ({ family }: Schema) =>
    family.some(({ keywords }) => keywords[HIDDEN[context.side]] === true)
  const steps: Step[] = []
  for (const member of written.members()) {
    const other = read.get(member.key)
    if (context.likeness(member, other) === 'equal') continue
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
