import type { Schema } from '../schema/schema.ts'
import type { Variant } from '../schema/variant.ts'
import type { Fit, FitContext } from './fit.ts'

/** A keyword whose subschema cannot be merged into a variant, and so is compared as a whole. */
interface Condition {
  keyword: string
  /** Its subschemas, each with the property that it depends on, if any. */
  read(schema: Schema): [trigger: string, Schema][]
  /** What the subschema describes, if a tighter one always makes the whole tighter. */
  describes?: 'value' | 'members'
}

const single = (
  keyword: string,
  describes?: Condition['describes'],
  ...partners: string[]
): Condition => ({
  keyword,
  describes,
  read(schema) {
    const rule = schema.one(keyword)
    const hasEffect = partners.length === 0 || partners.some((name) => name in schema.keywords)
    return rule && hasEffect ? [['', rule]] : []
  },
})

/** Before 2019-09, `dependencies` holds both what is now `dependentSchemas` and `dependentRequired`. */
const dependents = (schema: Schema, keyword: string) => [
  ...schema.named(keyword),
  ...schema.named('dependencies'),
]

const CONDITIONS: Condition[] = [
  single('not'),
  single('if', undefined, 'then', 'else'),
  single('then', 'value', 'if'),
  single('else', 'value', 'if'),
  single('contains', 'members'),
  single('propertyNames', 'members'),
  {
    keyword: 'dependentSchemas',
    describes: 'value',
    read: (schema) =>
      dependents(schema, 'dependentSchemas').filter(([, { node }]) => !Array.isArray(node.value)),
  },
]

const KEYWORDS = [...CONDITIONS.map(({ keyword }) => keyword), 'dependencies', 'dependentRequired']

function fitCondition(
  fit: Fit,
  writer: Variant,
  reader: Variant,
  { keyword, describes, ...condition }: Condition,
  context: FitContext,
): void {
  const written = writer.schemas.flatMap((schema) => condition.read(schema))
  const subject = { keywords: [keyword] }
  for (const [trigger, rule] of reader.schemas.flatMap((schema) => condition.read(schema))) {
    const own = written.flatMap(([name, schema]) => (name === trigger ? schema : []))
    if (own.some((other) => context.isSame(other, rule))) continue
    const name = trigger ? `"${keyword}" of "${trigger}"` : `"${keyword}"`
    const known = describes === 'value' ? [...writer.schemas, ...own] : own
    if (own.length === 0) {
      const message = `${name} was ${context.writerIsOld ? 'added' : 'removed'}`
      fit.add('breaking', 'constraint-changed', message, subject)
    } else if (describes && context.refuses(known, [rule])) {
      const message = `${name} now allows ${context.writerIsOld ? 'less' : 'more'}`
      fit.add('breaking', 'constraint-changed', message, subject)
    } else if (!describes || !context.refuses(own, [rule], true)) {
      const message = `${name} changed, and its versions cannot be compared`
      fit.add('warning', 'not-compared', message, subject)
    }
  }
}

/** Each property that needs another, with that other. */
function needsOf({ schemas }: Variant): [string, string][] {
  return schemas
    .flatMap((schema) => dependents(schema, 'dependentRequired'))
    .flatMap(([name, { node }]) => node.texts().map((other): [string, string] => [name, other]))
}

/** How a writer's values fare under a reader's `not`, `if`, `contains` and the like. */
export function fitConditions(
  fit: Fit,
  writer: Variant,
  reader: Variant,
  context: FitContext,
): void {
  if (!reader.schemas.some(({ keywords }) => KEYWORDS.some((name) => name in keywords))) return
  for (const condition of CONDITIONS) fitCondition(fit, writer, reader, condition, context)
  const own = needsOf(writer)
  for (const [name, other] of needsOf(reader)) {
    const isMet = own.some(([a, b]) => a === name && b === other)
    if (isMet || writer.members(undefined).get(other)) continue
    const [version, when] = context.writerIsOld ? ['actual', 'now'] : ['expected', 'no longer']
    const message = `is ${when} required beside "${name}"`
    const subject = { keywords: ['dependentRequired', 'dependencies'], property: other }
    fit.add('breaking', 'constraint-changed', { message, [version]: name }, subject)
  }
}
