import { isObject } from '@mockproof/core'
import { isMultiple } from '../schema/checks.ts'
import type { Kind, Variant } from '../schema/variant.ts'

/** One limit on a value: how a variant sets it, and whether a writer's keeps within a reader's. */
export interface Constraint {
  name: string
  kinds: Kind[]
  /** Undefined if the variant sets no limit, and a list if its schemas set several. */
  read(variant: Variant): unknown
  isKept(writer: Variant, reader: Variant): boolean
}

/** What `read` gave, as a message shows it. */
export function showLimit(limit: unknown): string {
  if (Array.isArray(limit)) return limit.map(showLimit).join(' and ')
  return isObject(limit)
    ? `${showLimit(limit['exclusive'])} (exclusive)`
    : (JSON.stringify(limit) ?? 'none')
}

const NUMBERS: Kind[] = ['integer', 'number']

/** The formats whose values are all of another format. */
const WIDER = new Map([
  ['int32', 'int64'],
  ['uri', 'uri-reference'],
  ['iri', 'iri-reference'],
  ['email', 'idn-email'],
  ['hostname', 'idn-hostname'],
])

function sizes(noun: string, kind: Kind): Constraint[] {
  const [min, max] = [`min${noun}`, `max${noun}`]
  return [
    {
      name: min,
      kinds: [kind],
      read: (variant) => variant.least(min) || undefined,
      isKept: (writer, reader) => writer.least(min) >= reader.least(min),
    },
    {
      name: max,
      kinds: [kind],
      read: (variant) => (variant.most(max) < Infinity ? variant.most(max) : undefined),
      isKept: (writer, reader) => writer.most(max) <= reader.most(max),
    },
  ]
}

function bound(name: 'minimum' | 'maximum'): Constraint {
  return {
    name,
    kinds: NUMBERS,
    read(variant) {
      const { value, isExclusive } = variant.bound(name)
      return Number.isFinite(value) ? (isExclusive ? { exclusive: value } : value) : undefined
    },
    isKept(writer, reader) {
      const [own, limit] = [writer.bound(name), reader.bound(name)]
      if (own.value === limit.value) return own.isExclusive || !limit.isExclusive
      return name === 'minimum' ? own.value > limit.value : own.value < limit.value
    },
  }
}

/** How many items have to match `contains`, and how many may. */
function matches(name: string, unset: number, tightest: typeof Math.max): Constraint {
  const limitOf = ({ schemas }: Variant) => {
    const limits = schemas.flatMap(({ keywords }) =>
      'contains' in keywords ? Number(keywords[name] ?? unset) : [],
    )
    return limits.length > 0 ? tightest(...limits) : unset
  }
  return {
    name,
    kinds: ['array'],
    read: (variant) => (Number.isFinite(limitOf(variant)) ? limitOf(variant) : undefined),
    isKept: (writer, reader) =>
      reader.under('contains').length === 0 ||
      tightest(limitOf(writer), limitOf(reader)) === limitOf(writer),
  }
}

/** A keyword that several schemas may each set. The writer has to meet each of the reader's. */
function each<Value>(
  name: string,
  kinds: Kind[],
  meets: (own: Value[], wanted: Value, writer: Variant) => boolean,
  read = (variant: Variant) => variant.asserted<Value>(name),
): Constraint {
  return {
    name,
    kinds,
    read: (variant) => (read(variant).length > 1 ? read(variant) : read(variant)[0]),
    isKept: (writer, reader) => read(reader).every((wanted) => meets(read(writer), wanted, writer)),
  }
}

/** Patterns such as `.*` and `^.*$` are written to let any text through. */
function patternsOf(variant: Variant): string[] {
  return variant.asserted<string>('pattern').filter((one) => !/^(?:\^?\.\*\$?)?$/.test(one))
}

/** From 3.1 on, `byte` is spelt as an encoding. */
function formatsOf(variant: Variant): string[] {
  const isBase64 = variant.schemas.some(({ keywords }) => keywords['contentEncoding'] === 'base64')
  return [...new Set([...variant.asserted<string>('format'), ...(isBase64 ? ['byte'] : [])])]
}

function hasFormat(own: string[], wanted: string, writer: Variant): boolean {
  const bits = /^int(\d+)$/.exec(wanted)?.[1]
  if (own.some((format) => format === wanted || WIDER.get(format) === wanted)) return true
  if (bits === undefined) return NUMBERS.includes(writer.kind)
  // Every integer that JSON carries exactly is an int64.
  if (writer.kind === 'string' || (writer.kind === 'integer' && bits === '64')) return true
  const limit = 2 ** (Number(bits) - 1)
  return (
    writer.kind === 'integer' &&
    writer.bound('minimum').value >= -limit &&
    writer.bound('maximum').value < limit
  )
}

export const CONSTRAINTS: Constraint[] = [
  bound('minimum'),
  bound('maximum'),
  ...sizes('Length', 'string'),
  ...sizes('Items', 'array'),
  ...sizes('Properties', 'object'),
  matches('minContains', 1, Math.max),
  matches('maxContains', Infinity, Math.min),
  each<number>('multipleOf', NUMBERS, (own, wanted, { kind }) =>
    [...own, ...(kind === 'integer' ? [1] : [])].some((step) => isMultiple(wanted, step)),
  ),
  each<string>('pattern', ['string'], (own, wanted) => own.includes(wanted), patternsOf),
  each<string>('format', ['string', ...NUMBERS], hasFormat, formatsOf),
  each<boolean>('uniqueItems', ['array'], (own) => own.length > 0),
]
