import {
  asBytes,
  BODY_TOO_DEEP,
  BODY_TOO_LARGE,
  childPath,
  decodeText,
  encodeText,
  essenceOf,
  FILE_LEFT_OUT,
  finding,
  type Finding,
  FORM_TYPE,
  inspectBody,
  isJsonType,
  LIMITS,
  messageOf,
  MULTIPART_TYPE,
  parseMultipart,
  toByteString,
  tryDecodeText,
  tryParseJson,
} from '@mockproof/core'
import type { Media } from '../model/operation.ts'
import type { Schema } from '../schema/schema.ts'
import { Shape } from '../schema/shape.ts'
import { validate, type ValidateOptions } from '../schema/validate.ts'
import { coerce } from './coerce.ts'
import { readForm, readMultipart } from './forms.ts'
import type { Message } from './message.ts'

const JSON_SEQUENCE = /[/+](?:jsonl|x-ndjson|ndjson|json-seq)$/

/** Whether a type is a sequence of entries, of which there may be none. */
export function isStreamType(contentType: string): boolean {
  const type = essenceOf(contentType)
  return type === 'text/event-stream' || JSON_SEQUENCE.test(type)
}

function unchecked(at: string, reason: string): Finding[] {
  const isLimit = reason === BODY_TOO_LARGE || reason === BODY_TOO_DEEP
  return [
    finding(isLimit ? 'limit-exceeded' : 'unchecked-body', at, `not checked, because ${reason}`),
  ]
}

/** Checks a value as it would arrive: a Date as text, and an undefined property left out. */
export function checkValue(
  schema: Schema,
  value: unknown,
  at: string,
  options: ValidateOptions,
): Finding[] {
  const shape = inspectBody(value)
  if (shape === 'json') return validate(schema, value, at, options)
  if (shape === 'too-large') return unchecked(at, BODY_TOO_LARGE)
  if (shape === 'too-deep') return unchecked(at, BODY_TOO_DEEP)
  if (shape === 'circular')
    return [finding('malformed-body', at, 'is circular, so it cannot be JSON')]
  let sent: unknown
  try {
    sent = JSON.parse(JSON.stringify(value))
  } catch (error) {
    return [finding('malformed-body', at, `cannot be sent as JSON (${messageOf(error)})`)]
  }
  return validate(schema, sent, at, options)
}

function checkJsonText(
  schema: Schema,
  text: string,
  at: string,
  options: ValidateOptions,
): Finding[] {
  const parsed = tryParseJson(text)
  if (parsed) return checkValue(schema, parsed.value, at, options)
  return [finding('malformed-body', at, 'is not valid JSON, though its content type says so')]
}

function checkSequence(
  schema: Schema,
  text: string,
  at: string,
  options: ValidateOptions,
): Finding[] {
  // RFC 7464 starts each entry with a record separator; JSON Lines ends each with a newline.
  const entries = text
    .split(text.startsWith('\u001E') ? '\u001E' : '\n')
    .filter((entry) => entry.trim())
  return entries
    .flatMap((entry, index) => checkJsonText(schema, entry, `${at}[${index}]`, options))
    .slice(0, LIMITS.findingsPerBody)
}

function checkWire(
  media: Media,
  contentType: string,
  wire: string | Uint8Array,
  at: string,
  options: ValidateOptions,
  filesUnavailable?: boolean,
): Finding[] {
  const { schema, itemSchema } = media
  const type = essenceOf(contentType)
  const text = () => (typeof wire === 'string' ? wire : (tryDecodeText(wire) ?? toByteString(wire)))
  const shape = new Shape(schema ? [schema] : [])
  const cannotParse = () => unchecked(at, `mockproof does not parse ${type}`)

  if (JSON_SEQUENCE.test(type)) {
    const entry = itemSchema ?? schema?.family.find(({ restItems }) => restItems)?.restItems
    if (entry) return checkSequence(entry, text(), at, options)
  }
  if (!schema) return cannotParse()
  if (type === FORM_TYPE && !shape.types.has('string')) {
    return checkValue(schema, readForm(text(), media), at, options)
  }
  if (type === MULTIPART_TYPE && !shape.types.has('string')) {
    const parts = parseMultipart(typeof wire === 'string' ? encodeText(wire) : wire, contentType)
    if (parts) {
      const form = readMultipart(parts, media, filesUnavailable)
      const files = form.unchecked.flatMap((name) => unchecked(childPath(at, name), FILE_LEFT_OUT))
      return [...checkValue(schema, form.value, at, options), ...files]
    }
    const hint = 'With FormData, leave Content-Type unset, so that it gets its boundary.'
    return [finding('malformed-body', at, 'is not valid multipart/form-data', { hint })]
  }
  if (shape.takesScalar) return validate(schema, coerce(text(), shape), at, options)
  // Some generators list text/plain beside JSON for every object; a range takes any type at all.
  if (type !== 'text/plain' && media.type !== '*/*') return cannotParse()
  const isListed = type === essenceOf(media.type)
  return checkValue(schema, (isListed && tryParseJson(text())?.value) || text(), at, options)
}

/** Checks a body against the schema of the media type that it was matched to. */
export function checkBody(
  media: Media,
  contentType: string,
  message: Message,
  at: string,
  options: ValidateOptions,
): Finding[] {
  const { body, bodyUnavailable, unparsed } = message
  if (bodyUnavailable !== undefined) return unchecked(at, bodyUnavailable)
  const bytes = asBytes(body)
  const wire = bytes ?? (typeof body === 'string' ? body : undefined)
  if (wire && wire.length > LIMITS.bodyBytes) return unchecked(at, BODY_TOO_LARGE)
  if (wire !== undefined && !isJsonType(contentType))
    return checkWire(media, contentType, wire, at, options, message.filesUnavailable)

  const schema = media.schema ?? media.itemSchema!
  // A download may well be a JSON file.
  if (schema.family.some(({ keywords }) => keywords['format'] === 'binary')) return []
  if (bytes) return checkJsonText(schema, decodeText(bytes), at, options)
  return unparsed
    ? checkJsonText(schema, String(body), at, options)
    : checkValue(schema, body, at, options)
}
