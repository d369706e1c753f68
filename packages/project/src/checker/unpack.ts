import zlib from 'node:zlib'
import { BODY_TOO_LARGE, codeOf, LIMITS, type Unpacked } from '@mockproof/core'

type Decode = (bytes: Buffer, options: object) => unknown

interface Coding {
  /** Absent if this Node does not have it. */
  decoder: (bytes: Buffer) => Decode | undefined
  /** How its data starts, if the format says. */
  magic?: Buffer
}

/** As in Node's `fetch`, so that a long header cannot multiply the limit on size. */
const MOST_CODINGS = 5

/** https://www.rfc-editor.org/rfc/rfc1950#section-2.2 */
const hasZlibHeader = (bytes: Buffer) =>
  bytes.length > 1 && (bytes[0]! & 0x0f) === 8 && bytes.readUInt16BE() % 31 === 0

const GZIP: Coding = { decoder: () => zlib.gunzipSync, magic: Buffer.from('1f8b', 'hex') }

/** https://www.rfc-editor.org/rfc/rfc9110#section-8.4.1 */
const CODINGS = new Map<string, Coding>([
  ['gzip', GZIP],
  ['x-gzip', GZIP],
  // Some servers leave out zlib's header, and clients put up with that.
  [
    'deflate',
    { decoder: (bytes) => (hasZlibHeader(bytes) ? zlib.inflateSync : zlib.inflateRawSync) },
  ],
  ['br', { decoder: () => zlib.brotliDecompressSync }],
  ['zstd', { decoder: () => zlib.zstdDecompressSync, magic: Buffer.from('28b52ffd', 'hex') }],
])

function undo(name: string, bytes: Buffer): Buffer | Unpacked {
  const { decoder, magic } = CODINGS.get(name)!
  if (magic && !bytes.subarray(0, magic.length).equals(magic)) return { outcome: 'plain' }
  const decode = decoder(bytes)
  if (!decode)
    return { outcome: 'unavailable', reason: `this version of Node cannot unpack ${name}` }
  try {
    const { buffer, engine } = decode(bytes, { info: true, maxOutputLength: LIMITS.bodyBytes }) as {
      buffer: Buffer
      engine: zlib.Zlib
    }
    // With no magic number, the first bytes of plain text can pass for a whole stream.
    return magic || engine.bytesWritten === bytes.length ? buffer : { outcome: 'plain' }
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE')
      return { outcome: 'unavailable', reason: BODY_TOO_LARGE }
    return { outcome: magic || decode === zlib.inflateSync ? 'corrupt' : 'plain' }
  }
}

/** Undoes the codings of a body, the last one first. It stops at the limit on a body's size. */
export function unpack(base64: string, contentEncoding: string): Unpacked {
  const names = (contentEncoding.toLowerCase().match(/[^\s,]+/g) ?? []).filter(
    (name) => name !== 'identity',
  )
  if (names.length === 0 || names.some((name) => !CODINGS.has(name))) return { outcome: 'ignored' }
  if (names.length > MOST_CODINGS)
    return { outcome: 'unavailable', reason: `it has more than ${MOST_CODINGS} content codings` }
  let bytes: Buffer = Buffer.from(base64, 'base64')
  for (const [index, name] of names.toReversed().entries()) {
    const inner = undo(name, bytes)
    if (!Buffer.isBuffer(inner))
      return inner.outcome === 'plain' && index > 0 ? { outcome: 'corrupt' } : inner
    bytes = inner
  }
  return { outcome: 'unpacked', base64: bytes.toString('base64') }
}
