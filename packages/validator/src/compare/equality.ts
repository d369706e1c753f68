import { canonicalJson, isObject, type JsonObject } from '@mockproof/core'
import { discriminatorOf, discriminatorsOf } from '../schema/polymorphism/discriminator.ts'
import { childrenOf } from '../schema/polymorphism/select-child.ts'
import { Schema } from '../schema/schema.ts'

/** What a keyword holds. Any other holds data. */
type Content = 'annotation' | 'schemas' | 'map' | 'set'

const CONTENTS = new Map(
  Object.entries({
    annotation: `$comment $defs $id $schema definitions deprecated description example examples
      externalDocs name summary title xml`,
    schemas: `additionalItems additionalProperties allOf anyOf contains else if items not oneOf
      prefixItems propertyNames then unevaluatedItems unevaluatedProperties`,
    map: 'dependencies dependentSchemas patternProperties properties',
    set: 'enum required type',
  }).flatMap(([content, keywords]) =>
    keywords.split(/\s+/).map((keyword) => [keyword, content as Content] as const),
  ),
)

const EXTENSIONS = new Set(['x-kubernetes-int-or-string', 'x-nullable'])

const isRule = (keyword: string) =>
  keyword.startsWith('x-') ? EXTENSIONS.has(keyword) : CONTENTS.get(keyword) !== 'annotation'

/** The keywords of a schema that a comparison looks at. A default counts even beside a `$ref`. */
export function rulesOf({ keywords, node }: Schema): string[] {
  const rules: string[] = []
  const written = node.value as JsonObject
  for (const keyword in written) {
    const value = keyword === 'default' ? written[keyword] : keywords[keyword]
    if (value !== undefined && isRule(keyword)) rules.push(keyword)
  }
  return rules
}

function isSameData(a: unknown, b: unknown, isSet = false): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object') return false
  if (!Array.isArray(a) || !Array.isArray(b)) return canonicalJson(a) === canonicalJson(b)
  if (a.length === b.length && a.every((item, index) => item === b[index])) return true
  const [left, right] = [a, b].map((items) => items.map(canonicalJson))
  return isSet
    ? String(left!.toSorted()) === String(right!.toSorted())
    : String(left) === String(right)
}

/** Takes a pair of schemas on which an equality rests. */
type Depend = (a: Schema, b: Schema) => void

/** A discriminator leads to schemas that its owner does not refer to, and their names are tags. */
function hasSameTags(a: Schema, b: Schema, depend: Depend): boolean {
  const [own = [], others = []] = [a, b].map((owner) => {
    const discriminator = discriminatorOf(owner)
    if (!discriminator) return []
    const schemas = [owner, ...owner.branches, ...childrenOf(discriminator)]
    return schemas.map((schema) => ({ schema, tags: discriminator.tagsFor(schema) }))
  })
  return (
    own.length === others.length &&
    own.every(({ schema, tags }, index) => {
      depend(schema, others[index]!.schema)
      return isSameData(tags, others[index]!.tags, true)
    })
  )
}

function isSameRule(keyword: string, a: Schema, b: Schema, depend: Depend): boolean {
  const left = (a.node.value as JsonObject)[keyword]
  const right = (b.node.value as JsonObject)[keyword]
  if (keyword === '$ref') {
    const [own, other] = [a.target, b.target]
    if (!(own instanceof Schema && other instanceof Schema))
      return left === right && !(own instanceof Schema || other instanceof Schema)
    depend(own, other)
    // Under a discriminator a component's name goes over the wire.
    return left === right || discriminatorsOf(own).length === 0
  }
  if (keyword === 'discriminator') return isSameData(left, right) && hasSameTags(a, b, depend)
  const content = CONTENTS.get(keyword)
  if (content === 'schemas' && isObject(left) && isObject(right)) {
    depend(a.one(keyword)!, b.one(keyword)!)
    return true
  }
  const isList = content === 'schemas' && Array.isArray(left) && Array.isArray(right)
  if (!isList && !(content === 'map' && isObject(left) && isObject(right)))
    return isSameData(left, right, content === 'set')
  const [own, others] = [a.node.get(keyword), b.node.get(keyword)]
  const keys = Object.keys(left as object)
  if (keys.length !== Object.keys(right as object).length) return false
  return keys.every((key) => {
    const other = others.get(key)
    if (other.exists) depend(Schema.at(own.get(key), a.document), Schema.at(other, b.document))
    return other.exists
  })
}

/** Whether two schemas are written alike, if all the pairs that `depend` is given are. */
function isSameItself(a: Schema, b: Schema, depend: Depend): boolean {
  if (!isObject(a.node.value) || !isObject(b.node.value))
    return isSameData(a.node.value, b.node.value)
  const [rules, others] = [rulesOf(a), rulesOf(b)]
  if (a.document.dialect !== b.document.dialect && a.nullable !== b.nullable) return false
  return (
    rules.length === others.length &&
    rules.every((keyword) => others.includes(keyword) && isSameRule(keyword, a, b, depend))
  )
}

interface Pair {
  a: Schema
  b: Schema
  isEqual: boolean
  /** The pairs whose equality rests on this one's. */
  dependents: Pair[]
}

/**
 * Tells schemas that are written alike, through references and cycles. Most of two versions is.
 * Each pair is looked at once: it is taken for equal until a pair that it rests on is not.
 */
export class Equality {
  readonly #pairs = new Map<Schema, Pair[]>()
  #pending: Pair[] = []

  all(left: readonly Schema[], right: readonly Schema[]): boolean {
    return (
      left.length === right.length && left.every((one, index) => this.holds(one, right[index]!))
    )
  }

  holds(first: Schema, second: Schema): boolean {
    if (first === second) return true
    const root = this.#pairOf(first, second)
    for (let pair = this.#pending.pop(); pair; pair = this.#pending.pop()) this.#examine(pair)
    return root.isEqual
  }

  #examine(pair: Pair): void {
    let isEqual = true
    const isSame = isSameItself(pair.a, pair.b, (a, b) => {
      const part = this.#pairOf(a, b)
      part.dependents.push(pair)
      isEqual &&= part.isEqual
    })
    if (isSame && isEqual) return
    const unequal = [pair]
    for (const one of unequal) {
      if (!one.isEqual) continue
      one.isEqual = false
      for (const dependent of one.dependents) unequal.push(dependent)
    }
  }

  #pairOf(a: Schema, b: Schema): Pair {
    const known = this.#pairs.get(a)
    let pair = known?.find((one) => one.b === b)
    if (pair) return pair
    pair = { a, b, isEqual: true, dependents: [] }
    if (known) known.push(pair)
    else this.#pairs.set(a, [pair])
    this.#pending.push(pair)
    return pair
  }
}
