import {
  type CheckerRpc,
  fromByteString,
  type RecordedBody,
  toByteString,
  type Unpacked,
} from '@mockproof/core'
import { isUnavailable, recordWire, type Wire } from './body.ts'
import { joinHeaders, type Reply } from './reply.ts'

const CORRUPT = { unavailable: 'it is not packed as its Content-Encoding says' }

interface Plain {
  wire: Wire
  recorded: RecordedBody
  /** Absent if there was nothing to unpack, or no checker to do it. */
  packing?: Unpacked['outcome']
}

function wireOf(unpacked: Unpacked, sent: Wire): Wire {
  if (unpacked.outcome === 'unpacked') return fromByteString(atob(unpacked.base64))
  if (unpacked.outcome === 'unavailable') return { unavailable: unpacked.reason }
  return unpacked.outcome === 'corrupt' ? CORRUPT : sent
}

/** A body without its `Content-Encoding`. Only so is it recorded, so that its secrets can be masked. */
export async function unpackBody(
  rpc: CheckerRpc,
  sent: Wire,
  { 'content-encoding': encoding, 'content-type': type }: Record<string, string | undefined>,
): Promise<Plain> {
  let unpacked: Unpacked | undefined
  if (encoding && typeof sent !== 'string' && !isUnavailable(sent) && sent.length > 0) {
    unpacked = await rpc.unpack(btoa(toByteString(sent)), encoding).catch(() => undefined)
  }
  const wire = unpacked ? wireOf(unpacked, sent) : sent
  const recorded = recordWire(wire, type)
  if (unpacked?.outcome === 'corrupt') recorded.encodingFault = 'corrupt'
  return { wire, recorded, packing: unpacked?.outcome }
}

const isEncoding = ([name]: string[]) => name === 'content-encoding'

/** So that a fixed reply is unpacked once. */
const unpackedReplies = new WeakMap<Reply, Reply>()

/** A reply whose `content` is without its `Content-Encoding`. Its `body` stays as it is. */
export function unpackReply(rpc: CheckerRpc, reply: Reply): Reply {
  // Text cannot be packed, and is sent without the header.
  if (reply.body === null || typeof reply.body === 'string' || !reply.headers.some(isEncoding))
    return reply
  if (!unpackedReplies.has(reply)) {
    const content = reply.content.then(async ({ wire, recorded }) => {
      const { status, headers, impliedType } = recorded
      const plain = await unpackBody(rpc, wire, joinHeaders(reply.headers))
      const head = { status, headers, ...(impliedType && { impliedType }) }
      return { ...plain, recorded: { ...head, ...plain.recorded } }
    })
    unpackedReplies.set(reply, { ...reply, content })
  }
  return unpackedReplies.get(reply)!
}

/**
 * A mock's reply in the form in which the app reads it as it would a server's. It stays packed only
 * on a connection, real or made up by MSW, where unpacking is the client's job.
 */
export async function readableReply(reply: Reply, isOnConnection: boolean): Promise<Reply> {
  if (!reply.headers.some(isEncoding)) return reply
  const { wire, packing } = await reply.content
  const isSentPlain = packing === 'plain' || (packing === 'unpacked' && !isOnConnection)
  if (!isSentPlain || isUnavailable(wire)) return reply
  return { ...reply, body: wire, headers: reply.headers.filter((one) => !isEncoding(one)) }
}
