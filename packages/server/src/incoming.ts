import type { IncomingMessage } from 'node:http'
import { recordBody, type RecordedRequest } from '@mockproof/core'

/** A request with its body in memory, so that a slow upload is not taken for an endless one. */
export interface Incoming {
  /** Its URL is a path. */
  recorded: RecordedRequest & { headers: Record<string, string> }
  /** A `Request` costs more than all else in the usual call, so it is made only when it is needed. */
  toRequest(): Request
}

function readBody(
  message: IncomingMessage,
  limit: number,
): Promise<Buffer<ArrayBuffer> | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer<ArrayBuffer>[] = []
    let size = 0
    // What is past the limit is still taken off the wire, or the caller would never see the refusal.
    message.on('data', (chunk: Buffer<ArrayBuffer>) =>
      (size += chunk.length) > limit ? resolve(undefined) : chunks.push(chunk),
    )
    message
      .on('end', () => resolve(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks)))
      .on('error', reject)
  })
}

/** The path and query, also of a request that is written for a proxy. */
export function urlOf({ url = '/' }: IncomingMessage): string {
  if (url[0] === '/' && url[1] !== '/') return url
  return url.replace(/^(?:https?:\/\/[^/]*)?\/*/, '/')
}

/** Undefined if the body is larger than `limit`. */
export async function readIncoming(
  message: IncomingMessage,
  limit: number,
): Promise<Incoming | undefined> {
  const { method = 'GET' } = message
  const headers = message.headers as Record<string, string>
  const bytes = method === 'GET' || method === 'HEAD' ? null : await readBody(message, limit)
  if (bytes === undefined) return undefined
  const url = urlOf(message)
  const body = bytes?.length ? bytes : null
  return {
    recorded: { method, url, headers, ...(body && recordBody(body, headers['content-type'])) },
    toRequest: () => new Request(`http://localhost${url}`, { method, headers, body }),
  }
}
