import { LIMITS, messageOf, tryParseJson, Unreadable } from '@mockproof/core'
import type * as Yaml from 'js-yaml'
import { type Outline, outlineJson, outlineYaml } from './outline.ts'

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

/** Loaded with the first YAML file. */
let yamlModule: typeof Yaml | undefined

async function parseYaml(text: string): Promise<unknown> {
  const yaml = (yamlModule ??= await import('js-yaml'))
  let documents: unknown[]
  try {
    documents = yaml.loadAll(text, {
      // The core schema has no dates, so an unquoted 2024-01-31 stays text, as it is in JSON.
      schema: yaml.CORE_SCHEMA.withTags(yaml.mergeTag),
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

/** The length of the longest start of `text` that more text could still turn into JSON. */
function validJsonLength(text: string): number {
  const stopsEarly = (length: number) => {
    try {
      JSON.parse(text.slice(0, length))
      return false
    } catch (error) {
      const message = messageOf(error)
      const position = /at position (\d+)/.exec(message)?.[1]
      return position ? Number(position) < length : !message.startsWith('Unexpected end')
    }
  }
  // V8 gives no position for some errors, so the place is found by halving.
  let [low, high] = [0, text.length]
  while (low < high) {
    const middle = Math.ceil((low + high) / 2)
    if (stopsEarly(middle)) high = middle - 1
    else low = middle
  }
  return low
}

function jsonFault(text: string): Unreadable {
  const offset = validJsonLength(text)
  const lines = text.slice(0, offset).split('\n')
  const found =
    offset < text.length ? `unexpected ${JSON.stringify(text[offset])}` : 'it ends early'
  return new Unreadable(
    `it is not valid JSON (${found})`,
    'Look there for a missing or extra comma, quote or bracket.',
    `:${lines.length}:${lines.at(-1)!.length + 1}`,
  )
}

/** Parses JSON or YAML. The content decides which, since URLs and exports are often misnamed. */
export async function parseData(text: string, name: string): Promise<unknown> {
  const first = /\S/.exec(text)?.[0]
  if (first === undefined) throw new Unreadable('it is empty', 'Restore its content.')
  if (first === '<') {
    throw new Unreadable('it holds HTML or XML', 'Use the JSON or YAML file, not a page about it.')
  }
  // JSON behind a comment or a code fence would get YAML's complaints, which do not help.
  const isMeantAsJson =
    first === '{' || first === '[' || (/\.json$/i.test(name) && '/`'.includes(first))
  if (!isMeantAsJson) return parseYaml(text)
  const json = tryParseJson(text)
  if (json) return json.value
  if (/\.ya?ml$/i.test(name)) return parseYaml(text)
  throw jsonFault(text)
}

/** Where the values stand in a text that `parseData` has read. */
export function outlineData(text: string): Outline {
  return yamlModule && !tryParseJson(text) ? outlineYaml(text, yamlModule) : outlineJson(text)
}
