import {
  BODY_TOO_LARGE,
  collectPairs,
  decodeText,
  encodeText,
  essenceOf,
  FORM_TYPE,
  isJsonType,
  isTextType,
  LIMITS,
  MULTIPART_TYPE,
  parseMultipart,
  readBytes,
  recordBody,
  type RecordedBody,
  tryDecodeText,
  tryParseJson,
} from '@mockproof/core'
import { now, within } from '../clock.ts'

/** A body as it travels, or the reason that it could not be read. */
export type Wire = string | Uint8Array<ArrayBuffer> | { unavailable: string }

const STREAM_WAIT = 1000

/** Reads a body that may be huge or endless. Pass a clone: the app has to read its own. */
export async function readWire({ body }: Request | Response, wait = STREAM_WAIT): Promise<Wire> {
  if (!body) return ''
  const reader = body.getReader()
  // A stream that always has more at hand would never let a timer fire.
  const deadline = now() + wait
  const timed = {
    read: () => (now() < deadline ? reader.read() : new Promise<never>(() => {})),
    cancel: () => reader.cancel(),
  }
  const reading = readBytes(timed, LIMITS.bodyBytes).then(
    (bytes) => bytes ?? { unavailable: BODY_TOO_LARGE },
    () => ({ unavailable: 'its stream failed' }),
  )
  const wire = await within(wait, reading)
  if (wire === undefined) reader.cancel().catch(() => {})
  return wire ?? { unavailable: `it is a stream that did not end within ${wait} ms` }
}

/** In an older jsdom, a Blob can be read only through a FileReader. */
export function readBlob(blob: Blob): Promise<ArrayBuffer> {
  if (typeof blob.arrayBuffer === 'function') return blob.arrayBuffer()
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.addEventListener('load', () => resolve(reader.result as ArrayBuffer))
    reader.addEventListener('error', reject)
    reader.readAsArrayBuffer(blob)
  })
}

export function isUnavailable(wire: Wire): wire is { unavailable: string } {
  return typeof wire === 'object' && 'unavailable' in wire
}

export function recordWire(wire: Wire, contentType?: string): RecordedBody {
  return isUnavailable(wire) ? { bodyUnavailable: wire.unavailable } : recordBody(wire, contentType)
}

/** A body as a test wants to see it. Each call gives a value of its own, safe to change. */
export function parseWire(wire: Wire, contentType = ''): unknown {
  if (isUnavailable(wire) || wire.length === 0) return undefined
  const type = essenceOf(contentType)
  const bytes = () => (typeof wire === 'string' ? encodeText(wire) : wire)
  const parts = type === MULTIPART_TYPE && parseMultipart(bytes(), contentType)
  if (parts) {
    return collectPairs(
      parts.map(({ name, filename, contentType: partType, bytes: content }) => [
        name,
        filename === undefined
          ? decodeText(content)
          : new File([content], filename, { type: partType }),
      ]),
    )
  }
  const isText = type === '' || type === FORM_TYPE || isJsonType(type) || isTextType(type)
  const text = typeof wire === 'string' ? wire : isText ? tryDecodeText(wire) : undefined
  if (text === undefined) return wire.slice()
  if (type === FORM_TYPE) return collectPairs(new URLSearchParams(text))
  return ((isJsonType(type) && tryParseJson(text)) || { value: text }).value
}
