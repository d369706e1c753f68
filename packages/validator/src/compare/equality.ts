import { canonicalJson, isObject } from '@mockproof/core'
import { subtypesOf } from '../schema/polymorphism/discriminator.ts'
import { Schema } from '../schema/schema.ts'

const ANNOTATION =
  /^(?:x-(?!nullable$).*|\$(?:comment|defs|id|schema)|default|definitions|deprecated|description|examples?|externalDocs|name|summary|title|xml)$/
const SINGLE =
  /^(?:additional(?:Items|Properties)|contains|else|if|items|not|propertyNames|then|unevaluated(?:Items|Properties))$/
const LIST = /^(?:allOf|anyOf|items|oneOf|prefixItems)$/
const MAP = /^(?:dependentSchemas|patternProperties|properties)$/

function rulesOf({ keywords }: Schema): string[] {
  return Object.keys(keywords).filter((key) => keywords[key] !== undefined && !ANNOTATION.test(key))
}

/** The pairs of subschemas on which a keyword's equality rests, or undefined if it differs. */
function pairsUnder(keyword: string, a: Schema, b: Schema): [Schema, Schema][] | undefined {
  const [left, right] = [a.keywords[keyword], b.keywords[keyword]]
  if (keyword === '$ref' && a.target instanceof Schema) {
    return b.target instanceof Schema ? [[a.target, b.target]] : undefined
  }
  if (keyword === 'discriminator' && canonicalJson(left) === canonicalJson(right)) {
    const others = subtypesOf(b)
    return [...subtypesOf(a)].flatMap(([tag, one]): [Schema, Schema][] =>
      others.has(tag) ? [[one, others.get(tag)!]] : [],
    )
  }
  if (keyword === '$ref' && b.target instanceof Schema) return undefined
  if (isObject(left) && isObject(right) && SINGLE.test(keyword))
    return [[a.one(keyword)!, b.one(keyword)!]]
  if (Array.isArray(left) && Array.isArray(right) && LIST.test(keyword)) {
    const others = b.list(keyword)
    if (left.length !== right.length) return undefined
    const pairs = a.list(keyword).map((one, index): [Schema, Schema] => [one, others[index]!])
    // Under a discriminator a component's name goes over the wire.
    const isRenamed = pairs.some(([one, other]) => one.keywords['$ref'] !== other.keywords['$ref'])
    return isRenamed && a.keywords['discriminator'] ? undefined : pairs
  }
  if (isObject(left) && isObject(right) && MAP.test(keyword)) {
    const [own, others] = [a.named(keyword), b.named(keyword)]
    if (own.size !== others.size || [...own.keys()].some((name) => !others.has(name)))
      return undefined
    return Array.from(own, ([name, one]) => [one, others.get(name)!])
  }
  return left === right || canonicalJson(left) === canonicalJson(right) ? [] : undefined
}

function partsOf(a: Schema, b: Schema): [Schema, Schema][] | undefined {
  if (!isObject(a.node.value) || !isObject(b.node.value)) {
    return canonicalJson(a.node.value) === canonicalJson(b.node.value) ? [] : undefined
  }
  const rules = rulesOf(a)
  if (rules.length !== rulesOf(b).length || a.nullable !== b.nullable) return undefined
  const pairs: [Schema, Schema][] = []
  for (const keyword of rules) {
    const under = pairsUnder(keyword, a, b)
    if (!under) return undefined
    pairs.push(...under)
  }
  return pairs
}

interface Step {
  pair: [Schema, Schema]
  from?: Step
}

/** Tells schemas that are written alike, through references and cycles. Most of two versions is. */
export class Equality {
  readonly #known = new Map<Schema, Map<Schema, boolean>>()

  all(left: readonly Schema[], right: readonly Schema[]): boolean {
    return (
      left.length === right.length && left.every((one, index) => this.holds(one, right[index]!))
    )
  }

  holds(first: Schema, second: Schema): boolean {
    // A pair is taken for equal while it is looked into, which is what ends a cycle.
    const assumed: Step[] = []
    const pending: Step[] = [{ pair: [first, second] }]
    for (let step = pending.pop(); step; step = pending.pop()) {
      const [a, b] = step.pair
      const known = this.#known.get(a)?.get(b)
      if (known || a === b) continue
      const parts = known === false ? undefined : partsOf(a, b)
      if (!parts) {
        for (const { pair } of assumed) this.#known.get(pair[0])!.delete(pair[1])
        for (let outer: Step | undefined = step; outer; outer = outer.from) this.#set(outer, false)
        return false
      }
      this.#set(step, true)
      assumed.push(step)
      for (const pair of parts) pending.push({ pair, from: step })
    }
    return true
  }

  #set({ pair: [a, b] }: Step, isEqual: boolean): void {
    this.#known.set(a, (this.#known.get(a) ?? new Map<Schema, boolean>()).set(b, isEqual))
  }
}
