import { exactNumber, LIMITS, Unreadable } from '@mockproof/core'
import type * as Yaml from 'js-yaml'

export const TOO_DEEP = [
  `it is nested deeper than the limit of ${LIMITS.documentDepth} levels`,
  'Move the inner parts into components, and refer to them with $ref.',
] as const

const TOO_MANY_ALIASES = [
  `its YAML aliases stand for more than the limit of ${LIMITS.aliasedValues} values`,
  'Use $ref in place of the aliases.',
] as const

/** Refuses aliases that contain themselves or multiply, without ever writing them out. */
function checkAliases(root: unknown): void {
  const sizes = new Map<object, number | undefined>()
  let aliased = 0

  function measure(value: unknown): number {
    if (typeof value !== 'object' || value === null) return 1
    if (sizes.has(value)) {
      const known = sizes.get(value)
      if (known === undefined) {
        throw new Unreadable('a YAML alias stands inside its own anchor', 'Use $ref for recursion.')
      }
      aliased += known
      if (aliased > LIMITS.aliasedValues) throw new Unreadable(...TOO_MANY_ALIASES)
      return known
    }
    sizes.set(value, undefined)
    let size = 1
    for (const member of Object.values(value)) size += measure(member)
    sizes.set(value, size)
    return size
  }

  measure(root)
}

/**
 * Tags that only another tool can resolve, such as CloudFormation's. Text stays text. A list or a
 * mapping is wrapped, as in `{ '!If': [...] }`, so that it is not taken for its result.
 */
function unknownTags(yaml: typeof Yaml): Yaml.TagDefinition[] {
  const any = { matchByTagPrefix: true, identify: () => false }
  const { mapTag } = yaml
  return ['!', 'tag:'].flatMap((prefix) => [
    yaml.defineScalarTag(prefix, { ...any, resolve: (source) => source }),
    yaml.defineSequenceTag(prefix, {
      ...any,
      create: (tag) => ({ tag, items: [] as unknown[] }),
      addItem: ({ items }, item) => void items.push(item),
      finalize: ({ tag, items }) => ({ [tag]: items }),
    }),
    yaml.defineMappingTag(prefix, {
      ...any,
      create: (tag) => ({ tag, members: mapTag.create(tag) }),
      addPair: ({ members }, key, value) => mapTag.addPair(members, key, value),
      has: ({ members }, key) => mapTag.has(members, key),
      finalize: ({ tag, members }) => ({ [tag]: members }),
      keys: mapTag.keys,
      get: mapTag.get,
    }),
  ])
}

function exactIntegerTag({ intCoreTag, defineScalarTag }: typeof Yaml): Yaml.TagDefinition {
  return defineScalarTag<number | bigint>(intCoreTag.tagName, {
    ...intCoreTag,
    resolve: (source, ...rest) =>
      /^-?\d+$/.test(source) ? exactNumber(source) : intCoreTag.resolve(source, ...rest),
  })
}

export interface YamlOptions {
  /** Integers that a number would round become bigints. */
  isExact?: boolean
  /** The last of a repeated key counts. */
  allowsRepeats?: boolean
}

export function parseYaml(text: string, yaml: typeof Yaml, options: YamlOptions = {}): unknown {
  const tags = [yaml.mergeTag, ...unknownTags(yaml)]
  let documents: unknown[]
  try {
    documents = yaml.loadAll(text, {
      // The core schema has no dates, so an unquoted 2024-01-31 stays text, as it is in JSON.
      schema: yaml.CORE_SCHEMA.withTags(tags, options.isExact ? exactIntegerTag(yaml) : []),
      json: options.allowsRepeats,
      maxDepth: LIMITS.documentDepth,
      maxTotalMergeKeys: LIMITS.aliasedValues,
    })
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error
    if (error.reason.includes('maxDepth')) throw new Unreadable(...TOO_DEEP)
    if (error.reason.includes('maxTotalMergeKeys')) throw new Unreadable(...TOO_MANY_ALIASES)
    const position = error.mark && `:${error.mark.line + 1}:${error.mark.column + 1}`
    throw new Unreadable(`it is not valid YAML (${error.reason})`, 'Correct its syntax.', position)
  }
  const [value, ...others] = documents.filter((document) => document !== null)
  if (others.length > 0) {
    throw new Unreadable('it holds several YAML documents', 'Keep one in each file.')
  }
  if (text.includes('*')) checkAliases(value)
  return value
}
