import { meantBranches } from './any-object.ts'
import { discriminatorProperty, tagsOfBranch } from './keywords/discriminator.ts'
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

function choose(choices: Choices, owner: Schema, keyword: string, branch: Schema): Choices {
  const { target, keywords } = branch
  const title = target instanceof Schema ? target.node.key : keywords['title']
  const property = discriminatorProperty(owner)
  const tags = property === undefined ? [] : tagsOfBranch(owner, branch, property)
  return {
    name: typeof title === 'string' && title ? title : choices.name,
    tags: tags.length > 0 ? new Map(choices.tags).set(property!, tags) : choices.tags,
    isExclusive: choices.isExclusive || (keyword === 'oneOf' && property === undefined),
  }
}

function* expand(roots: Schema[], decided: unknown[], choices: Choices): Generator<Variant> {
  const schemas = [...new Set(roots.flatMap(({ family }) => family))]
  for (const owner of schemas) {
    for (const keyword of ['oneOf', 'anyOf']) {
      const written = owner.keywords[keyword]
      if (!Array.isArray(written) || written.length === 0 || decided.includes(written)) continue
      const branches =
        keyword === 'oneOf' ? meantBranches(owner.list(keyword)) : owner.list(keyword)
      // Cat extends Pet, which is one of Cat and Dog: a Cat has made its choice.
      const taken = branches.filter(({ target }) => schemas.includes(target as Schema))
      for (const branch of taken.length > 0 ? taken : branches) {
        const next = choose(choices, owner, keyword, branch)
        yield* expand([...schemas, branch], [...decided, written], next)
      }
      return
    }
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
