import { tryParseExact, tryParseJson, Unreadable } from '@mockproof/core'
import type * as Yaml from 'js-yaml'
import { once } from '../memoize.ts'
import { type Outline, outlineJson, outlineYaml } from './outline.ts'
import {
  jsonFault,
  type RepeatedKey,
  repeatedJsonKeys,
  withoutComments,
  withoutTrailingCommas,
} from './parse-json.ts'
import { parseYaml } from './parse-yaml.ts'

/** The value of a JSON or YAML text. What parsing has lost is looked for only when it is asked for. */
export interface ParsedData {
  value: unknown
  repeatedKeys?: () => { key: string; line: number }[]
  /** Parses the text again, with bigints. */
  exact?: () => { value: unknown }
}

export interface ParseOptions {
  /** A config may have them, as tsconfig.json may. */
  allowsTrailingCommas?: boolean
  /** YAML with a repeated key is read, and not refused. In JSON the standard allows one. */
  allowsRepeatedKeys?: boolean
}

const MOST_REPEATED_KEYS = 20

/** Loaded with the first YAML file. */
let yamlModule: typeof Yaml | undefined

function withLines(text: string, keys: RepeatedKey[]): { key: string; line: number }[] {
  return keys
    .slice(0, MOST_REPEATED_KEYS)
    .map(({ key, offset }) => ({ key, line: text.slice(0, offset).split(/\r\n?|\n/).length }))
}

async function fromYaml(text: string, options: ParseOptions): Promise<ParsedData> {
  const yaml = (yamlModule ??= await import('js-yaml'))
  const repeated: RepeatedKey[] = []
  let value: unknown
  try {
    value = parseYaml(text, yaml)
  } catch (error) {
    if (!options.allowsRepeatedKeys) throw error
    // Any other fault is thrown again here.
    value = parseYaml(text, yaml, { allowsRepeats: true })
    outlineYaml(text, yaml, (key, offset) => repeated.push({ key, offset }))
  }
  const exact = () => ({
    value: /\d{16}/.test(text)
      ? parseYaml(text, yaml, { allowsRepeats: true, isExact: true })
      : value,
  })
  return { value, repeatedKeys: () => withLines(text, repeated), exact: once(exact) }
}

function fromJson(json: string, value: unknown): ParsedData {
  return {
    value,
    repeatedKeys: once(() => withLines(json, repeatedJsonKeys(json, value))),
    exact: once(() => tryParseExact(json)!),
  }
}

/** Parses JSON or YAML. The content decides which, since URLs and exports are often misnamed. */
export async function parseData(
  text: string,
  name: string,
  options: ParseOptions = {},
): Promise<ParsedData> {
  const first = /\S/.exec(text)?.[0]
  if (first === undefined) throw new Unreadable('it is empty', 'Restore its content.')
  if (first === '<') {
    throw new Unreadable('it holds HTML or XML', 'Use the JSON or YAML file, not a page about it.')
  }
  // JSON behind a code fence would get YAML's complaints, which do not help.
  const isMeantAsJson = /^\s*(?:[[{]|\/[/*])/.test(text) || (/\.json$/i.test(name) && first === '`')
  if (!isMeantAsJson) return fromYaml(text, options)
  const plain = tryParseJson(text)
  if (plain) return fromJson(text, plain.value)
  if (/\.ya?ml$/i.test(name)) return fromYaml(text, options)
  const bare = withoutComments(text)
  const json = options.allowsTrailingCommas ? withoutTrailingCommas(bare) : bare
  const parsed = tryParseJson(json)
  if (parsed) return fromJson(json, parsed.value)
  throw jsonFault(json)
}

/** Where the values stand in a text that `parseData` has read. */
export function outlineData(text: string): Outline {
  if (tryParseJson(text)) return outlineJson(text)
  const json = withoutComments(text)
  return yamlModule && !tryParseJson(json) ? outlineYaml(text, yamlModule) : outlineJson(json)
}
