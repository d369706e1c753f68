import { canonicalJson, childPath, showList } from '@mockproof/core'
import { subtypesOf } from '../schema/polymorphism/discriminator.ts'
import type { Schema } from '../schema/schema.ts'
import { HIDDEN } from '../schema/validate.ts'
import type { Variant } from '../schema/variant.ts'
import { CONSTRAINTS, showLimit } from './constraints.ts'
import { changed, comparePresence } from './difference.ts'
import { type Fit, type FitContext, inOrder, writersOnly } from './fit.ts'

/** Keywords of which only sameness can be told. */
const OPAQUE = ['not', 'if', 'then', 'else', 'contains', 'propertyNames']
const OPAQUE_DATA = ['dependentRequired', 'dependencies', 'minContains', 'maxContains']

const forbids = (schemas: Schema[]) => schemas.some(({ node }) => node.value === false)

function fitLimits(fit: Fit, writer: Variant, reader: Variant, context: FitContext): void {
  if (reader.values) {
    const values = showList(reader.values.map((value) => JSON.stringify(value)))
    const message = `is ${context.writerIsOld ? 'now' : 'no longer'} limited to ${values}`
    const [expected, actual] = inOrder(context, undefined, reader.values)
    fit.add('breaking', 'values-changed', { message, expected, actual })
  }
  for (const rule of CONSTRAINTS) {
    if (!rule.kinds.includes(writer.kind) || rule.isKept(writer, reader)) continue
    const limits = inOrder(context, rule.read(writer), rule.read(reader))
    fit.add('breaking', 'constraint-changed', changed(`"${rule.name}"`, limits, showLimit))
  }
}

function fitOpaque(fit: Fit, writer: Variant, reader: Variant, context: FitContext): void {
  function compare<Rule>(
    keyword: string,
    read: (variant: Variant) => Rule[],
    isSame: (a: Rule, b: Rule) => boolean,
  ): void {
    const own = read(writer)
    if (read(reader).every((rule) => own.some((other) => isSame(other, rule)))) return
    const added = `"${keyword}" was ${context.writerIsOld ? 'added' : 'removed'}`
    if (own.length === 0) return fit.add('breaking', 'constraint-changed', added)
    fit.add('warning', 'not-compared', `"${keyword}" changed, and its versions cannot be compared`)
  }
  const isEqual = (a: Schema, b: Schema) => context.equality.holds(a, b)
  for (const keyword of OPAQUE) compare(keyword, (variant) => variant.under(keyword), isEqual)
  compare(
    'dependentSchemas',
    ({ schemas }) => schemas.flatMap((schema) => [...schema.named('dependentSchemas').values()]),
    (a, b) => a.node.key === b.node.key && isEqual(a, b),
  )
  for (const keyword of OPAQUE_DATA) {
    const read = ({ schemas }: Variant) =>
      schemas.flatMap(({ keywords }) =>
        keyword in keywords ? canonicalJson(keywords[keyword]) : [],
      )
    compare(keyword, read, (a, b) => a === b)
  }
}

function fitProperties(fit: Fit, writer: Variant, reader: Variant, context: FitContext): void {
  const hidden = HIDDEN[context.side]
  const [written, read] = [writer.members(hidden), reader.members(hidden)]
  for (const name of new Set([...written.keys(), ...read.keys()])) {
    const to = (at: string) => childPath(at, name)
    const [own, theirs] = [writer.member(name), reader.member(name)]
    const [before, after] = inOrder(context, written.get(name), read.get(name))
    const presence = comparePresence(before, after, context.side)
    const isRefused = written.has(name) && forbids(theirs)
    const note =
      isRefused && context.side === 'response' && !context.writerIsOld
        ? ', where the old version allows no others'
        : ''
    const level = isRefused ? 'breaking' : presence?.level
    if (presence) fit.add(level!, 'property-changed', { ...presence, note }, to)
    const isSent =
      written.has(name) ||
      (own.length > 0 &&
        !forbids(own) &&
        !writer.schemas.some((schema) => schema.flagged(hidden).includes(name)))
    const isRead = read.has(name) || !reader.schemas.some(({ properties }) => properties.has(name))
    if (isSent && isRead && !isRefused) fit.link([context.fit(own, theirs)], to)
  }
  for (const [name, tags] of writer.choices.tags) {
    const known = reader.choices.tags.get(name)
    for (const tag of tags.filter((one) => known && !known.includes(one))) {
      const description = writersOnly(context, [tag], `the value ${JSON.stringify(tag)} was`)

      fit.add('breaking', 'values-changed', description, (at) => childPath(at, name))
    }
  }
}

/** A parent with a discriminator and no union stands for each type that it maps. */
function fitSubtypes(fit: Fit, writer: Variant, reader: Variant, context: FitContext): void {
  const [written, read] = [writer, reader].map(({ schemas }) => {
    const subtypes = new Map(
      schemas.flatMap((schema) => (schema.branches.length > 0 ? [] : [...subtypesOf(schema)])),
    )
    const isParent = [...subtypes.values()].every(
      (subtype) => !schemas.includes(subtype) || subtypesOf(subtype).size > 0,
    )
    return isParent ? subtypes : new Map<string, Schema>()
  })
  for (const [tag, subtype] of read!.size > 0 ? written! : []) {
    const description = writersOnly(context, tag, `the branch ${JSON.stringify(tag)} was`)
    if (read!.has(tag)) fit.link([context.fit([subtype], [read!.get(tag)!])])
    else fit.add('breaking', 'branch-changed', description)
  }
}

/** The properties that neither version names. */
function fitOthers(fit: Fit, writer: Variant, reader: Variant, context: FitContext): void {
  const to = (at: string) => `${at}.*`
  const patternsOf = ({ schemas }: Variant) =>
    new Map(
      schemas.flatMap(({ patterns }) => patterns.map(({ schema }) => [schema.node.key, [schema]])),
    )
  const [written, read] = [patternsOf(writer), patternsOf(reader)]
  for (const pattern of new Set([...written.keys(), ...read.keys()])) {
    const own = written.get(pattern) ?? writer.others
    fit.link([context.fit(own, read.get(pattern) ?? reader.others)], to)
  }
  if (forbids(writer.others)) return
  if (!forbids(reader.others)) return fit.link([context.fit(writer.others, reader.others)], to)
  const message = context.writerIsOld
    ? 'no longer allows other properties'
    : 'now allows other properties'
  // A provider that only drops the promise sends nothing new by that.
  const isSilent = context.side === 'response' && writer.others.length === 0
  fit.add(isSilent ? 'warning' : 'breaking', 'constraint-changed', message)
}

function fitItems(fit: Fit, writer: Variant, reader: Variant, context: FitContext): void {
  const tuple = Math.max(writer.tupleLength, reader.tupleLength)
  for (let index = 0; index <= tuple && index < writer.most('maxItems'); index++) {
    const to = (at: string) => `${at}[${index < tuple ? index : ''}]`
    fit.link([context.fit(writer.member(index), reader.member(index))], to)
  }
}

/** How the values of one variant fare under another, whose type takes them. */
export function fitVariants(writer: Variant, reader: Variant, context: FitContext): Fit {
  const fit = context.create(writer.schemas, reader.schemas)
  fitLimits(fit, writer, reader, context)
  fitOpaque(fit, writer, reader, context)
  if (reader.kind === 'array') fitItems(fit, writer, reader, context)
  if (reader.kind === 'object') {
    fitProperties(fit, writer, reader, context)
    fitOthers(fit, writer, reader, context)
    fitSubtypes(fit, writer, reader, context)
  }
  return fit
}
