import {
  decodeText,
  groupBy,
  isJsonType,
  type JsonObject,
  type Part,
  toByteString,
  tryParseJson,
} from '@mockproof/core'
import type { Media } from '../model/operation.ts'
import { Shape } from '../schema/shape.ts'
import { coerce } from '../schema/coerce.ts'
import { Fields, readField } from './styles.ts'

type FormRules = Pick<Media, 'schema' | 'styles'>

function readFields(fields: Fields, { schema, styles }: FormRules): [string, unknown][] {
  const shape = new Shape(schema ? [schema] : [])
  const entries: [string, unknown][] = []
  for (const name of shape.propertyNames) fields.take(name)
  for (const name of shape.propertyNames) {
    const member = shape.member(name)
    const written = styles?.get(name)
    // With no style of its own, a field is repeated for a list, and is JSON or `a[b]` for an object.
    const isNested = member.isStructured && !fields.values.has(name)
    const style = written ?? { style: isNested ? 'deepObject' : 'form', explode: true }
    const readings = readField(fields, name, style, member)
    if (!readings) continue
    const raws = Array.isArray(readings) ? readings : [fields.takeRaw(name)]
    const values = raws.map((raw) => coerce(raw, member))
    const [text = ''] = fields.values.get(name) ?? []
    const json = member.isStructured && !written && tryParseJson(fields.decode(text))
    entries.push([name, member.choose(json ? [...values, json.value] : values)])
  }
  for (const name of fields.unread)
    entries.push([name, coerce(fields.takeRaw(name), shape.member(name))])
  return entries
}

/**
 * An application/x-www-form-urlencoded body as the object that its schema describes.
 * https://spec.openapis.org/oas/v3.1.1#encoding-object
 */
export function readForm(text: string, rules: FormRules): JsonObject {
  return Object.fromEntries(readFields(Fields.fromQuery(text), rules))
}

/** The value of a part that is a file, or says that it is JSON. */
function readTypedPart({ bytes, contentType = '' }: Part, shape: Shape): unknown {
  const json = isJsonType(contentType) && !shape.isBinary && tryParseJson(decodeText(bytes))
  return json ? shape.choose([json.value, toByteString(bytes)]) : toByteString(bytes)
}

/** A multipart/form-data body as the object that its schema describes. A file is a string. */
export function readMultipart(parts: Part[], rules: FormRules): JsonObject {
  const shape = new Shape(rules.schema ? [rules.schema] : [])
  const isTyped = ({ filename, contentType = '' }: Part) =>
    filename !== undefined || isJsonType(contentType)
  // `files[]` is how many clients write the items of `files`.
  const nameOf = ({ name }: Part) =>
    shape.propertyNames.includes(name) ? name : name.replace(/\[\]$/, '')

  const typed = Array.from(
    groupBy(parts.filter(isTyped), nameOf),
    ([name, group]): [string, unknown] => {
      const member = shape.member(name)
      const list = group.map((part, index) => readTypedPart(part, member.member(index)))
      if (group.length > 1) return [name, list]
      const single = readTypedPart(group[0], member)
      return [name, member.choose(member.types.has('array') ? [list, single] : [single])]
    },
  )
  const texts = parts
    .filter((part) => !isTyped(part))
    .map(({ name, bytes }): [string, string] => [name, decodeText(bytes)])
  return Object.fromEntries([...readFields(new Fields(texts, (text) => text), rules), ...typed])
}
