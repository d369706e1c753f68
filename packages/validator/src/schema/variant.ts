import { canonicalJson } from '@mockproof/core'
import { memoize } from '../memoize.ts'
import { readAssertions } from './keywords/assertions.ts'
import type { Direction, Schema } from './schema.ts'

export type Kind = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object' | 'any'

/** The branches that were taken to reach a variant. */
export interface Choices {
  /** The last branch's component name or title. */
  name?: string
  /** The values that discriminators ask of their properties. */
  tags: ReadonlyMap<string, string[]>
  /** It is a branch of a `oneOf` with no discriminator, so it must match no other. */
  isExclusive: boolean
}

export interface Bound {
  value: number
  isExclusive: boolean
}

export function kindOf(value: unknown): Kind {
  if (value === null) return 'null'
  if (Array.isArray(value)) return 'array'
  return Number.isInteger(value) || typeof value === 'bigint' ? 'integer' : (typeof value as Kind)
}

export function isKindOf(kind: Kind, wider: Kind): boolean {
  return kind === wider || wider === 'any' || (kind === 'integer' && wider === 'number')
}

export const assertionsOf = memoize((schema: Schema) => readAssertions(schema))

/** The values that every one of these schemas lists, if any lists some. */
export function listedValues(schemas: readonly Schema[]): unknown[] | undefined {
  const [first, ...others] = schemas.flatMap((schema) => {
    const values = assertionsOf(schema)['enum']
    return Array.isArray(values) ? [values as unknown[]] : []
  })
  const allowed = others.map((values) => new Set(values.map(canonicalJson)))
  return first?.filter((value) => allowed.every((set) => set.has(canonicalJson(value))))
}

/** One kind of value that schemas allow: a single type, with every union decided and `allOf` merged. */
export class Variant {
  readonly kind: Kind
  /** All that hold, with no reference or union left to follow. */
  readonly schemas: readonly Schema[]
  readonly choices: Choices
  /** Every value that it allows, if they are listed. */
  readonly values: unknown[] | undefined

  constructor(kind: Kind, schemas: readonly Schema[], choices: Choices) {
    this.kind = kind
    this.schemas = schemas
    this.choices = choices
    const all = kind === 'null' ? [null] : kind === 'boolean' ? [true, false] : undefined
    this.values = (listedValues(schemas) ?? all)?.filter((value) => isKindOf(kindOf(value), kind))
  }

  /** What each schema says for an assertion such as `pattern`. */
  asserted<Value>(keyword: string): Value[] {
    const all = this.schemas.map((schema) => assertionsOf(schema)[keyword])
    return [...new Set(all.filter((value) => value !== undefined))] as Value[]
  }

  least(keyword: string): number {
    return Math.max(0, ...this.asserted<number>(keyword))
  }

  most(keyword: string): number {
    return Math.min(...this.asserted<number>(keyword))
  }

  /** The tightest bound of a number. An integer's is always inclusive. */
  bound(side: 'minimum' | 'maximum'): Bound {
    const sign = side === 'minimum' ? 1 : -1
    const tightest = (keyword: string) =>
      Math.max(...this.asserted<number>(keyword).map((limit) => limit * sign))
    const inclusive = tightest(side)
    const exclusive = tightest(side === 'minimum' ? 'exclusiveMinimum' : 'exclusiveMaximum')
    if (this.kind === 'integer') {
      const value = Math.max(Math.ceil(inclusive), Math.floor(exclusive) + 1)
      return { value: value * sign + 0, isExclusive: false }
    }
    const isExclusive = exclusive >= inclusive && exclusive > -Infinity
    return { value: Math.max(inclusive, exclusive) * sign + 0, isExclusive }
  }

  /** The declared properties that travel, and whether each is required. */
  members(hidden: Direction | undefined): Map<string, boolean> {
    const { schemas, choices } = this
    const required = new Set([...schemas.flatMap((one) => one.required), ...choices.tags.keys()])
    const absent = new Set(hidden ? schemas.flatMap((one) => one.flagged(hidden)) : [])
    const declared = schemas.flatMap(({ properties }) => [...properties])
    for (const [name, { node }] of declared) if (node.value === false) absent.add(name)
    const names = [...declared.map(([name]) => name), ...required]
    return new Map(
      names.filter((name) => !absent.has(name)).map((name) => [name, required.has(name)]),
    )
  }

  /** The schemas of a property or an item. */
  member(key: string | number): Schema[] {
    const own = this.schemas.flatMap((schema) => schema.forMember(key))
    // A closed class of a hierarchy takes what its parents and its children declare.
    const isDeclared = typeof key === 'string' && this.#isInHierarchy && this.#declares(key)
    if (isDeclared) return own.filter(({ node }) => node.value !== false)
    if (own.length > 0) return own
    const rest = typeof key === 'string' ? 'unevaluatedProperties' : 'unevaluatedItems'
    return this.under(rest)
  }

  get #isInHierarchy(): boolean {
    return this.schemas.some((one) => one.keywords['discriminator'])
  }

  #declares(name: string): boolean {
    return this.schemas.some((one) => one.properties.has(name))
  }

  /** The schemas of the properties that none names. */
  get others(): Schema[] {
    return [...this.under('additionalProperties'), ...this.under('unevaluatedProperties')]
  }

  get tupleLength(): number {
    return Math.max(0, ...this.schemas.map(({ prefixItems }) => prefixItems.length))
  }

  under(keyword: string): Schema[] {
    return this.schemas.flatMap((schema) => schema.one(keyword) ?? [])
  }

  /** The values that a property is held to, by a discriminator or by its own schemas. */
  tagsOf(name: string): unknown[] | undefined {
    return (
      this.choices.tags.get(name) ?? listedValues(this.member(name).flatMap(({ family }) => family))
    )
  }
}
