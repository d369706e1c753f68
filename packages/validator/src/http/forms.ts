import {
  decodeText,
  groupBy,
  isEmptyFile,
  isJsonType,
  type JsonObject,
  type Part,
  toByteString,
  tryParseJson,
} from '@mockproof/core'
import type { Media } from '../model/operation.ts'
import type { Schema } from '../schema/schema.ts'
import { Shape } from '../schema/shape.ts'
import { coerce } from '../schema/coerce.ts'
import { UnknownValue } from '../schema/unknown-value.ts'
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

/** Whether a schema takes any file, or a list of them, whatever they hold. */
function takesAnyFile(schema: Schema, isItem = false): boolean {
  const asksForContent = ({ keywords }: Schema) =>
    ['minLength', 'maxLength', 'pattern', 'enum', 'const'].some((name) => name in keywords)
  const shape = new Shape([schema])
  if (shape.types.has('array'))
    return !isItem && shape.memberSchemas(0).every((item) => takesAnyFile(item, true))
  const isFile = [...shape.types].every((type) => ['string', 'file', 'null'].includes(type))
  return isFile && !schema.family.some(asksForContent)
}

/**
 * A multipart/form-data body as the object that its schema describes. A file is a string.
 * With `filesUnavailable`, an empty file may hold anything, and `unchecked` names those where that matters.
 */
export function readMultipart(
  parts: Part[],
  rules: FormRules,
  filesUnavailable = false,
): { value: JsonObject; unchecked: string[] } {
  const shape = new Shape(rules.schema ? [rules.schema] : [])
  const isUnknown = (part: Part) => filesUnavailable && isEmptyFile(part)
  const isTyped = ({ filename, contentType = '' }: Part) =>
    filename !== undefined || isJsonType(contentType)
  // `files[]` is how many clients write the items of `files`.
  const nameOf = ({ name }: Part) =>
    shape.propertyNames.includes(name) ? name : name.replace(/\[\]$/, '')

  const typed = Array.from(
    groupBy(parts.filter(isTyped), nameOf),
    ([name, group]): [string, unknown] => {
      const member = shape.member(name)
      const list = group.map((part, index) =>
        isUnknown(part) ? new UnknownValue(index) : readTypedPart(part, member.member(index)),
      )
      if (group.length > 1) return [name, list]
      // One file may be a list's only item or, as JSON, the whole list.
      if (isUnknown(group[0])) return [name, member.member(0).isBinary ? list : list[0]]
      const single = readTypedPart(group[0], member)
      return [name, member.choose(member.types.has('array') ? [list, single] : [single])]
    },
  )
  const texts = parts
    .filter((part) => !isTyped(part))
    .map(({ name, bytes }): [string, string] => [name, decodeText(bytes)])
  const fields = readFields(new Fields(texts, (text) => text), rules)
  const unchecked = [...new Set(parts.filter(isUnknown).map(nameOf))].filter(
    (name) => !shape.memberSchemas(name).every((schema) => takesAnyFile(schema)),
  )
  return { value: Object.fromEntries([...fields, ...typed]), unchecked }
}
