import {
  exactBody,
  roundBody,
  isSecretParameter,
  MASK,
  maskUrl,
  type MockRecord,
  percentDecode,
  type RecordedRequest,
  type RecordedResponse,
  splitOnce,
} from '@mockproof/core'
import { maskBody } from './body.ts'
import { maskHeaders } from './headers.ts'
import { Secrets } from './secrets.ts'

export interface Masked {
  record: MockRecord
  /** The places whose values were masked. */
  at: string[]
  /** Masks the record's secrets in any other text. */
  scrub: (text: string) => string
}

function maskMessage<Message extends RecordedRequest | RecordedResponse>(
  message: Message,
  side: 'request' | 'response',
  declared: readonly string[],
  secrets: Secrets,
): Message {
  const { headers, body } = message
  const at = side === 'request' ? 'request.body' : side
  const masked = {
    ...message,
    ...(headers && { headers: maskHeaders(headers, side, declared, secrets) }),
    ...(body !== undefined && {
      body: maskBody(message, headers?.['content-type'] ?? '', at, secrets),
    }),
  }
  // The digits of a number that has been masked go with it.
  if (masked.bigIntegers) masked.bigIntegers = roundBody(exactBody(masked)).bigIntegers
  return masked
}

function maskAddress(request: RecordedRequest, declared: readonly string[], secrets: Secrets) {
  if (request.regexFlags !== undefined) return {}
  const hide = (name: string, value: string) =>
    (isSecretParameter(name, declared) || secrets.has(value)) &&
    secrets.hide(`request.query.${name}`, value)
  const params = Object.entries(request.params ?? {})
  const hidden = new Set(
    params.flatMap(([name, value]) =>
      isSecretParameter(name, declared) || secrets.has(value) ? value : [],
    ),
  )
  for (const value of hidden) secrets.hide('request.path', value)
  const [address, query] = splitOnce(maskUrl(request.url, hide), '?')
  const path = address.replaceAll(/[^/]+/g, (part) =>
    hidden.has(percentDecode(part)) ? MASK : part,
  )
  const shown = params.map(([name, value]) => [name, hidden.has(value) ? MASK : value] as const)
  return {
    url: query === undefined ? path : `${path}?${secrets.scrub(query, 'request.query')}`,
    ...(request.params && { params: Object.fromEntries(shown) }),
  }
}

/**
 * A copy of a record without its credentials. `declared` are the names that contracts give them, and
 * `known` the values of secret variables.
 */
export function maskRecord(
  raw: MockRecord,
  declared: readonly string[],
  known?: Iterable<string>,
): Masked {
  const secrets = new Secrets(known)
  const mask = (): MockRecord => ({
    ...raw,
    request: {
      ...maskMessage(raw.request, 'request', declared, secrets),
      ...maskAddress(raw.request, declared, secrets),
    },
    response: maskMessage(raw.response, 'response', declared, secrets),
  })
  const first = mask()
  // A secret may be repeated ahead of the place that shows it to be one.
  const record = secrets.hasValues ? mask() : first
  return { record, at: [...secrets.places], scrub: (text) => secrets.scrub(text) }
}
