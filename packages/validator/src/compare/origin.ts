import { isObject } from '@mockproof/core'
import type { Schema } from '../schema/schema.ts'
import type { Origin } from './difference.ts'

/** What a difference between schemas is about, by which the edited schema is found. */
export interface Subject {
  /** With none, it is about whether `property` is declared and required. */
  keywords?: string[]
  property?: string
  /** Stands for the message, where one edit is worded differently from use to use. */
  topic?: string
}

export const BRANCHES = { keywords: ['oneOf', 'anyOf', 'discriminator'] }
export const VALUES = { keywords: ['enum', 'const'] }
export const TYPE = {
  keywords: ['type', 'nullable', 'x-nullable', 'oneOf', 'anyOf', 'enum', 'const'],
  topic: 'type',
}

/** A keyword's value without its subschemas, whose edits are their own. */
function outline(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => (isObject(item) ? {} : item))
  return isObject(value) ? Object.keys(value) : value
}

/** What a schema says on a subject, or undefined if it says nothing. */
function statementOf(schema: Schema, { keywords, property = '' }: Subject): string | undefined {
  const said = keywords?.map((keyword) => outline(schema.keywords[keyword])) ?? [
    schema.properties.has(property) || undefined,
    schema.required.includes(property) || undefined,
  ]
  return said.some((value) => value !== undefined) ? JSON.stringify(said) : undefined
}

/** The schemas that speak of a subject, by where they stand and what they say. */
function statementsOf(schemas: readonly Schema[], subject: Subject): Map<string, Schema> {
  return new Map(
    schemas.flatMap((schema) => {
      const statement = statementOf(schema, subject)
      return statement ? [[`${schema.node.pointer} ${statement}`, schema] as const] : []
    }),
  )
}

const isConcrete = ({ target }: Schema) => !target

const firstOf = (statements: Map<string, Schema>, all: readonly Schema[]) =>
  [...statements.values(), ...all.filter(isConcrete)].slice(0, 1)

/**
 * Finds the edit behind a difference among all the schemas that apply to a value. So an edit to a
 * parent is the same one in each schema that extends it.
 */
export function originOf(
  [before = [], after = []]: (readonly Schema[])[],
  subject: Subject,
  message: string,
): Origin {
  const [old, current] = [statementsOf(before, subject), statementsOf(after, subject)]
  const onlyIn = (own: Map<string, Schema>, others: Map<string, Schema>) =>
    [...own].flatMap(([said, schema]) => (others.has(said) ? [] : schema))
  let [was, is] = [onlyIn(old, current), onlyIn(current, old)]
  // The edit is elsewhere, as when a property's own schema turns `readOnly`.
  if (was.length + is.length === 0) [was, is] = [firstOf(old, before), firstOf(current, after)]
  const pointer = was[0]?.node.pointer
  const rule = is[0] ?? after.find(({ node }) => node.pointer === pointer) ?? after.find(isConcrete)
  const addresses = [was, is].map((schemas) => schemas.map(({ node }) => node.address))
  return {
    key: JSON.stringify([addresses, subject.property, subject.topic ?? message]),
    rule: rule?.node,
    line: rule && lineIn(rule, subject),
  }
}

function lineIn({ node }: Schema, { keywords, property = '' }: Subject): Origin['line'] {
  const candidates = keywords?.map((keyword) => node.get(keyword)) ?? [
    node.get('properties').get(property),
    ...node
      .get('required')
      .items()
      .filter(({ text }) => text === property),
  ]
  return candidates.find(({ exists }) => exists)
}
