import {
  asText,
  essenceOf,
  isObject,
  type JsonObject,
  splitOnce,
  stringifyExact,
} from '@mockproof/core'

// Media types whose body is a sequence of entries: https://spec.openapis.org/oas/v3.2.0#sequential-media-types

const JSON_SEQUENCE =
  /[/+](?:x-)?(?:jsonl|json-?lines|ndjson|json-seq)$|^application\/stream\+json$/
const RECORD_SEPARATOR = '\u001E'

export const isEventStream = (type: string) => essenceOf(type) === 'text/event-stream'

/** Whether a type is a sequence of entries, of which there may be none. */
export const isStreamType = (type: string) =>
  isEventStream(type) || JSON_SEQUENCE.test(essenceOf(type))

/** RFC 7464 starts each entry with a record separator; JSON Lines ends each with a newline. */
export function splitJsonSequence(text: string): string[] {
  const separator = text.startsWith(RECORD_SEPARATOR) ? RECORD_SEPARATOR : '\n'
  return text.split(separator).filter((entry) => entry.trim())
}

/**
 * Server-sent events, each with the fields that it sets. Comments and unknown fields are dropped,
 * as a browser drops them: https://html.spec.whatwg.org/multipage/server-sent-events.html#event-stream-interpretation
 */
export function parseEvents(text: string): Map<string, string>[] {
  const events = [new Map<string, string>()]
  for (const line of text.replace(/^\uFEFF/, '').split(/\r\n?|\n/)) {
    const event = events.at(-1)!
    const [field, written = ''] = splitOnce(line, ':')
    const value = written.replace(/^ /, '')
    if (line === '') events.push(new Map())
    else if (field === 'data')
      event.set(field, event.has(field) ? `${event.get(field)}\n${value}` : value)
    else if (field === 'event' || field === 'id' || (field === 'retry' && /^\d+$/.test(value)))
      event.set(field, value)
  }
  // With no data nothing is sent to the app: a lone `retry` only sets the connection's delay.
  return events.filter((event) => event.has('data') || event.has('event'))
}

function writeEvent(entry: unknown): string {
  const isEvent = isObject(entry) && ('data' in entry || 'event' in entry)
  const event: JsonObject = isEvent ? entry : { data: entry }
  const lines = ['event', 'id', 'retry', 'data']
    .filter((field) => event[field] !== undefined)
    .flatMap((field) =>
      asText(event[field])
        .split(/\r\n?|\n/)
        .map((line) => `${field}: ${line}\n`),
    )
  return `${lines.join('')}\n`
}

export function writeStream(entries: unknown[], type: string): string {
  if (isEventStream(type)) return entries.map(writeEvent).join('')
  const start = type.includes('json-seq') ? RECORD_SEPARATOR : ''
  return entries.map((entry) => `${start}${stringifyExact(entry)}\n`).join('')
}
