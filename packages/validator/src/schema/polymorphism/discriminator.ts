import { isObject } from '@mockproof/core'
import { BrokenRule } from '../../load/broken-rule.ts'
import { isSchemaName } from '../../load/references.ts'
import { memoize } from '../../memoize.ts'
import { reach, Schema } from '../schema.ts'
import { aliasesOf, baseName, hierarchyOf, type NamedSchema } from './hierarchy.ts'

/** Swagger 2.0 has no mapping, so AutoRest and swagger-codegen put a child's tag on the child. */
const OWN_TAG = ['x-ms-discriminator-value', 'x-discriminator-value']

/** A branch, what it refers to, and the branches of unions nested in it. */
export function membersOf(branch: Schema): Schema[] {
  return reach([branch], ({ target, branches }) =>
    target instanceof Schema ? [target, ...branches] : branches,
  )
}

/** The names of the components, or the files, that a branch refers to. */
export function namesOf(branch: Schema): string[] {
  return membersOf(branch).flatMap(({ keywords: { $ref } }) =>
    typeof $ref === 'string' ? baseName($ref) : [],
  )
}

/** The values that all of a schema's rules for a property allow, if any lists some. */
function listedTags({ family }: Schema, property: string): string[] {
  const [first = [], ...others] = family
    .flatMap(({ properties }) => properties.get(property)?.family ?? [])
    .flatMap(({ values }) => (values ? [values.map(String)] : []))
  return first.filter((tag) => others.every((values) => values.includes(tag)))
}

const fold = (name: string) => name.toLowerCase().replaceAll(/[^\p{L}\d]/gu, '')

/**
 * A schema's `discriminator`. The "tag" is the value of the property that it names.
 * https://spec.openapis.org/oas/v3.1.1#discriminator-object
 */
export class Discriminator {
  readonly owner: Schema
  readonly property: string
  /** Names and references as they are written, by tag. */
  readonly mapping: Map<string, string>
  /** OpenAPI 3.2's `defaultMapping`. */
  readonly fallback: string | undefined
  #hierarchy: NamedSchema[] | undefined
  #mappedTags: Map<Schema, string[]> | undefined

  constructor(owner: Schema, property: string) {
    const written = owner.node.get('discriminator')
    const entries = written.get('mapping').members()
    this.owner = owner
    this.property = property
    this.mapping = new Map(entries.map(({ key, text = '' }) => [key, text]))
    this.fallback = written.get('defaultMapping').text
  }

  /** The owner and the schemas that extend it. */
  get hierarchy(): NamedSchema[] {
    return (this.#hierarchy ??= hierarchyOf(this.owner))
  }

  /** The tag of a value, as text. */
  tagOf(value: unknown): string | undefined {
    if (!isObject(value) || !Object.hasOwn(value, this.property)) return undefined
    const written = value[this.property]
    return typeof written === 'object' ? JSON.stringify(written) : String(written as string)
  }

  /** The schema that a name or a reference of the mapping leads to. */
  follow(target: string): Schema | BrokenRule {
    const { owner } = this
    const { document } = owner
    const lookUp = () => {
      if (!isSchemaName(target)) return owner.lookUp(target)
      const component = document.root.follow('/components/schemas').get(target)
      if (component.exists) return Schema.at(component, document)
      const child = this.hierarchy.find(({ name }) => name === target)
      return child?.schema ?? owner.lookUp(`#/components/schemas/${target}`)
    }
    const found = lookUp()
    const isAlias = found instanceof Schema && Object.keys(found.keywords).join() === '$ref'
    return isAlias ? aliasesOf(found).at(-1)! : found
  }

  /** The schema that a tag names: by the mapping, or else in the hierarchy. */
  schemaFor(tag: string): Schema | BrokenRule | undefined {
    const target = this.mapping.get(tag)
    if (target !== undefined) return this.follow(target)
    const { hierarchy } = this
    const named = hierarchy.find(({ name }) => name === tag)
    if (named) return named.schema
    // A grandchild inherits its parent's constant, and the parent is the one that is named.
    return hierarchy
      .map(({ schema }) => schema)
      .filter((schema) => this.ownTags(schema).includes(tag))
      .toSorted((a, b) => a.family.length - b.family.length)[0]
  }

  /**
   * The one child whose name a tag is a form of, as "card" is of CardPayment. Where Jackson gives
   * subtypes such names, springdoc writes no mapping for them.
   */
  guess(tag: string): Schema | undefined {
    const folded = fold(tag)
    if (this.mapping.size > 0 || folded === '') return undefined
    const children = this.hierarchy.filter(({ schema }) => schema !== this.owner)
    const equal = children.filter(({ name }) => fold(name) === folded)
    const alike = children.filter(
      ({ name }) => fold(name).startsWith(folded) || fold(name).endsWith(folded),
    )
    return [equal, alike].find(({ length }) => length === 1)?.[0]!.schema
  }

  /** The tags that the owner's own schema for the property lists. */
  get listedTags(): string[] {
    return listedTags(this.owner, this.property)
  }

  /** The tags that a schema gives itself, by an extension or by narrowing the property's values. */
  ownTags(schema: Schema): string[] {
    const written = aliasesOf(schema).flatMap(({ node }) =>
      OWN_TAG.flatMap((key) => node.get(key).text ?? []),
    )
    if (written.length > 0) return written
    const tags = listedTags(schema, this.property)
    const isInherited = tags.length === this.listedTags.length && schema.family.includes(this.owner)
    return isInherited ? [] : tags
  }

  mappedTags(schema: Schema): string[] {
    if (!this.#mappedTags) {
      this.#mappedTags = new Map()
      for (const [tag, target] of this.mapping) {
        const found = this.follow(target)
        if (found instanceof BrokenRule) continue
        this.#mappedTags.set(found, [...(this.#mappedTags.get(found) ?? []), tag])
      }
    }
    return this.#mappedTags.get(schema) ?? []
  }

  /** The tags that select a branch or a child: the mapped ones, else its own, else its name. */
  tagsFor(schema: Schema): string[] {
    const members = membersOf(schema)
    const names = namesOf(schema)
    const mapped = [
      ...members.flatMap((member) => this.mappedTags(member)),
      ...[...this.mapping].filter(([, target]) => names.includes(target)).map(([tag]) => tag),
    ]
    if (mapped.length > 0) return [...new Set(mapped)]
    const own = members.flatMap((member) => this.ownTags(member))
    if (own.length > 0) return [...new Set(own)]
    const name = names[0] ?? this.hierarchy.find((named) => named.schema === schema)?.name
    const listed = this.listedTags
    if (name === undefined) return []
    return listed.length === 0 || listed.includes(name)
      ? [name]
      : listed.filter((tag) => members.includes(this.guess(tag)!))
  }
}

const read = memoize((schema: Schema): Discriminator[] => {
  const written = schema.node.get('discriminator')
  const property = written.text ?? written.get('propertyName').text
  return property === undefined ? [] : [new Discriminator(schema, property)]
})

export function discriminatorOf(schema: Schema): Discriminator | undefined {
  return schema.keywords['discriminator'] ? read(schema)[0] : undefined
}

/** A schema's own discriminator and those that it inherits, the nearest first. */
export const discriminatorsOf = memoize((schema: Schema) =>
  schema.family.flatMap((member) => discriminatorOf(member) ?? []),
)

/** The discriminator that most branches of a union inherit, as springdoc and Swashbuckle write it. */
export function inheritedDiscriminator(branches: Schema[]): Discriminator | undefined {
  const heirs = ({ property }: Discriminator) =>
    branches.filter((branch) => inherits(branch, property)).length
  const [best] = [...new Set(branches.flatMap(discriminatorsOf))]
    .map((discriminator) => ({ discriminator, count: heirs(discriminator) }))
    .filter(({ count }) => count > 1)
    .toSorted(
      (a, b) =>
        b.count - a.count || b.discriminator.hierarchy.length - a.discriminator.hierarchy.length,
    )
  return best?.discriminator
}

export function inherits(branch: Schema, property: string): boolean {
  return discriminatorsOf(branch).some((one) => one.property === property)
}

/** What a discriminator's mapping leads to, by tag. */
export function subtypesOf(schema: Schema): Map<string, Schema> {
  const discriminator = discriminatorOf(schema)
  return new Map(
    [...(discriminator?.mapping ?? [])].flatMap(([tag, target]) => {
      const found = discriminator!.follow(target)
      return found instanceof BrokenRule ? [] : [[tag, found] as const]
    }),
  )
}
