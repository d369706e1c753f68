import { capitalize, childPath, showList } from '@mockproof/core'
import type { Schema } from '../schema/schema.ts'
import { HIDDEN } from '../schema/validate.ts'
import type { Variant } from '../schema/variant.ts'
import { CONSTRAINTS, showLimit } from './constraints.ts'
import { changed, comparePresence } from './difference.ts'
import { type Fit, type FitContext, inOrder } from './fit.ts'
import { fitConditions } from './fit-conditions.ts'
import { fitTags } from './fit-tags.ts'
import { VALUES } from './origin.ts'

const forbids = (schemas: Schema[]) => schemas.some(({ node }) => node.value === false)

function fitLimits(fit: Fit, writer: Variant, reader: Variant, context: FitContext): void {
  if (reader.values) {
    const values = showList(reader.values.map((value) => JSON.stringify(value)))
    const message = `is ${context.writerIsOld ? 'now' : 'no longer'} limited to ${values}`
    const [expected, actual] = inOrder(context, undefined, reader.values)
    fit.add('breaking', 'values-changed', { message, expected, actual }, VALUES)
  }
  for (const rule of CONSTRAINTS) {
    if (!rule.kinds.includes(writer.kind) || rule.isKept(writer, reader)) continue
    const limits = inOrder(context, rule.read(writer), rule.read(reader))
    const keywords = [rule.name, `exclusive${capitalize(rule.name)}`]
    fit.add('breaking', 'constraint-changed', changed(`"${rule.name}"`, limits, showLimit), {
      keywords,
    })
  }
}

function fitProperties(fit: Fit, writer: Variant, reader: Variant, context: FitContext): void {
  const hidden = HIDDEN[context.side]
  const [written, read] = [writer.members(hidden), reader.members(hidden)]
  for (const name of new Set([...written.keys(), ...read.keys()])) {
    const to = (at: string) => childPath(at, name)
    const [own, theirs] = [writer.member(name), reader.member(name)]
    const [before, after] = inOrder(context, written.get(name), read.get(name))
    const presence = comparePresence(before, after, context.writerIsOld ? 'request' : 'response')
    const isRefused = written.has(name) && forbids(theirs)
    const note =
      isRefused && context.side === 'response' && !context.writerIsOld
        ? ', where the old version allows no others'
        : ''
    const level = isRefused ? 'breaking' : presence?.level
    if (presence) fit.add(level!, 'property-changed', { ...presence, note }, { property: name })
    const isSent =
      written.has(name) ||
      (own.length > 0 &&
        !forbids(own) &&
        !writer.schemas.some((schema) => schema.flagged(hidden).includes(name)))
    const isRead = read.has(name) || !reader.schemas.some(({ properties }) => properties.has(name))
    if (isSent && isRead && !isRefused) fit.link([context.fit(own, theirs)], to)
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
  const keywords = ['additionalProperties', 'unevaluatedProperties']
  fit.add(isSilent ? 'warning' : 'breaking', 'constraint-changed', message, { keywords })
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
  fitConditions(fit, writer, reader, context)
  if (reader.kind === 'array') fitItems(fit, writer, reader, context)
  if (reader.kind === 'object') {
    fitProperties(fit, writer, reader, context)
    fitOthers(fit, writer, reader, context)
    fitTags(fit, writer, reader, context)
  }
  return fit
}
