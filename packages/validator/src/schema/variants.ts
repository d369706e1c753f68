import { meantBranches } from './any-object.ts'
import {
  type Discriminator,
  discriminatorOf,
  inheritedDiscriminator,
  inherits,
} from './polymorphism/discriminator.ts'
import { childrenOf } from './polymorphism/select-child.ts'
import { reach, Schema } from './schema.ts'
import { accepts } from './validate.ts'
import {
  assertionsOf,
  type Choices,
  isKindOf,
  type Kind,
  kindOf,
  listedValues,
  Variant,
} from './variant.ts'

/** Unions side by side multiply. */
export const MOST_VARIANTS = 1000

/** The type that an author means who writes a keyword and leaves `type` out. */
const IMPLIED: [Kind, string[]][] = [
  ['object', ['properties', 'required', 'additionalProperties', 'patternProperties']],
  ['array', ['items', 'prefixItems', 'minItems', 'maxItems']],
  ['string', ['pattern', 'minLength', 'maxLength']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
]

/** A Swagger parameter has a flag called `required` beside its schema's keywords. */
function isWritten(keywords: Schema['keywords'], name: string): boolean {
  return name === 'required' ? Array.isArray(keywords[name]) : keywords[name] !== undefined
}

function kindsOf(schemas: Schema[]): Kind[] {
  if (schemas.some(({ node }) => node.value === false)) return []
  const written = schemas.flatMap((schema) => {
    const types = assertionsOf(schema)['type'] as Kind[] | undefined
    return types ? [types] : []
  })
  if (written.length > 0) {
    const common = [...new Set(written.flat())].filter((kind) =>
      written.every((types) => types.some((type) => isKindOf(kind, type))),
    )
    return common.filter((kind) => kind !== 'integer' || !common.includes('number'))
  }
  const values = listedValues(schemas)
  if (values) return [...new Set(values.map(kindOf))]
  const implied = IMPLIED.find(([, names]) =>
    schemas.some(({ keywords }) => names.some((name) => isWritten(keywords, name))),
  )
  return [implied?.[0] ?? 'any']
}

function withTags(choices: Choices, discriminator: Discriminator, schema: Schema): Choices {
  const tags = discriminator.tagsFor(schema)
  if (tags.length === 0) return choices
  return { ...choices, tags: new Map(choices.tags).set(discriminator.property, tags) }
}

function* expandUnion(
  schemas: Schema[],
  owner: Schema,
  keyword: string,
  decided: unknown[],
  choices: Choices,
): Generator<Variant> {
  const branches = keyword === 'oneOf' ? meantBranches(owner.list(keyword)) : owner.list(keyword)
  const own = discriminatorOf(owner)
  const discriminator = own ?? inheritedDiscriminator(branches)
  // Cat extends Pet, which is one of Cat and Dog: a Cat has made its choice.
  const taken = branches.filter(({ target }) => schemas.includes(target as Schema))
  for (const branch of taken.length > 0 ? taken : branches) {
    const title =
      branch.target instanceof Schema ? branch.target.node.key : branch.keywords['title']
    const isTagged = discriminator && (own || inherits(branch, discriminator.property))
    yield* expand([...schemas, branch], decided, {
      ...(isTagged ? withTags(choices, discriminator, branch) : choices),
      name: typeof title === 'string' && title ? title : choices.name,
      isExclusive: choices.isExclusive || (keyword === 'oneOf' && !isTagged),
    })
  }
}

/** A parent stands for each of its children. A child that the document names stands for itself. */
function* expandParent(
  schemas: Schema[],
  discriminator: Discriminator,
  decided: unknown[],
  choices: Choices,
): Generator<Variant> {
  const { owner, mapping } = discriminator
  const children = childrenOf(discriminator)
  const isMapped = (schema: Schema) => discriminator.mappedTags(schema).length > 0
  const [taken] = children
    .filter((child) => schemas.includes(child))
    .toSorted((a, b) => +isMapped(b) - +isMapped(a) || b.family.length - a.family.length)
  if (taken || children.length === 0) {
    return yield* expand(
      schemas,
      decided,
      taken ? withTags(choices, discriminator, taken) : choices,
    )
  }
  for (const child of [...children, ...(mapping.size === 0 || isMapped(owner) ? [owner] : [])]) {
    const next = {
      ...withTags(choices, discriminator, child),
      name: child.node.key || choices.name,
    }
    yield* expand([...schemas, child], decided, next)
  }
}

/** `decided` holds the lists of branches, and the discriminators, that a choice has been made for. */
function* expand(roots: Schema[], decided: unknown[], choices: Choices): Generator<Variant> {
  const schemas = [...new Set(roots.flatMap(({ family }) => family))]
  for (const owner of schemas) {
    for (const keyword of ['oneOf', 'anyOf']) {
      const written = owner.keywords[keyword]
      if (!Array.isArray(written) || written.length === 0 || decided.includes(written)) continue
      return yield* expandUnion(schemas, owner, keyword, [...decided, written], choices)
    }
  }
  for (const owner of schemas) {
    const discriminator = discriminatorOf(owner)
    if (!discriminator || decided.includes(discriminator)) continue
    if (owner.branches.length > 0 || choices.tags.has(discriminator.property)) continue
    return yield* expandParent(schemas, discriminator, [...decided, discriminator], choices)
  }
  for (const kind of kindsOf(schemas))
    if (kind !== 'null') yield new Variant(kind, schemas, choices)
}

/** A schema with no type allows null by the letter. It counts only where the author says so. */
function isNullable(roots: Schema[]): boolean {
  const isSaid = reach(roots, (schema) => [...schema.family, ...schema.branches]).some(
    (schema) => schema.nullable || schema.types.includes('null') || schema.values?.includes(null),
  )
  return isSaid && roots.every((root) => accepts(root, null))
}

/** The kinds of value that all of `roots` allow, in the document's order and with null last. */
export function variantsOf(roots: Schema[]): Variant[] {
  const start = { tags: new Map<string, string[]>(), isExclusive: false }
  const variants: Variant[] = []
  for (const variant of expand(roots, [], start)) {
    if (variant.values?.length !== 0 && variants.push(variant) === MOST_VARIANTS) break
  }
  return isNullable(roots) ? [...variants, new Variant('null', [], start)] : variants
}
