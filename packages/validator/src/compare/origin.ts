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

/**
 * Finds the edit behind a difference among all the schemas that apply to a value. So an edit to a
 * parent is the same one in each schema that extends it.
 */
export function originOf(
  [before = [], after = []]: (readonly Schema[])[],
  subject: Subject,
  message: string,
): Origin {
  const [old, current] = [before, after].map((schemas) =>
    schemas.flatMap((schema) => {
      const statement = statementOf(schema, subject)
      return statement ? { schema, said: `${schema.node.pointer} ${statement}` } : []
    }),
  ) as [Statement[], Statement[]]
  const onlyIn = (own: Statement[], others: Statement[]) =>
    own.find(({ said }) => !others.some((other) => other.said === said))?.schema
  const concrete = (schemas: readonly Schema[]) => schemas.find(({ target }) => !target)
  let [was, is] = [onlyIn(old, current), onlyIn(current, old)]
  if (!was && !is)
    [was, is] = [old[0]?.schema ?? concrete(before), current[0]?.schema ?? concrete(after)]
  const rule = is ?? after.find(({ node }) => node.pointer === was?.node.pointer) ?? concrete(after)
  const { property, topic = message } = subject
  return {
    key: `${was?.node.address} ${is?.node.address} ${property} ${topic}`,
    rule: rule?.node,
    line: rule && lineIn(rule, subject),
  }
}

interface Statement {
  schema: Schema
  said: string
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
