import { isSecretField, isSecretParameter, MASK, percentDecode } from '@mockproof/core'
import type { Secrets } from './secrets.ts'

const NAME = String.raw`(?<name>[\w.[\]-]{1,100})`

/** A name beside its value, as the formats that turn up inside text write it. */
const FIELDS = [
  // JSON, also inside a JSON string, and the quoted values of GraphQL, XML, YAML and source code.
  String.raw`(?<![\w.[\]-])${NAME}\\?["']?[ \t]{0,9}[:=][ \t]{0,9}(?<quote>\\?["'])(?<value>(?:(?!\k<quote>)(?:[^\\\n]|\\.)){1,4000})`,
  // An XML element.
  String.raw`<(?:\w+:)?${NAME}(?: [^<>]{0,200})?>(?:<!\[CDATA\[)?(?<value>[^<]+?)(?=(?:\]\]>)?<\/)`,
  // A line of an .env file, a connection string, and the query or fragment of a URL.
  String.raw`(?<![\w.[\]-])(?<=(?<lead>[?&#])?)${NAME}=(?<value>[^\s"'&;<>\\]+)`,
  // A line of YAML.
  String.raw`(?<=\n)[ \t-]{0,40}${NAME}: (?<value>[^\s"'{[|>].*)`,
].map((source) => new RegExp(source, 'g'))

interface Field {
  name: string
  value: string
  /** Set where it is a URL's parameter. */
  lead?: string
}

/** Masks the secrets in any text. `marked` are further names of secret fields. */
export function maskText(text: string, secrets: Secrets, marked?: ReadonlySet<string>): string {
  if (!/[=<]|: ?["'\\]|\n/.test(text)) return secrets.scrub(text)
  const hide = (all: string, ...rest: unknown[]) => {
    const { name, value, lead } = rest.at(-1) as Field
    const key = name.replace(/\]$/, '')
    const isSecret = isSecretField(key) || marked?.has(key) || (lead && isSecretParameter(key, []))
    if (!isSecret || value === MASK || value.trim() === '') return all
    secrets.add(lead ? percentDecode(value) : value)
    return all.slice(0, -value.length) + MASK
  }
  return secrets.scrub(FIELDS.reduce((rest, field) => rest.replaceAll(field, hide), text))
}
