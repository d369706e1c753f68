import {
  normalizeHeaders,
  type RecordedRequest,
  type RecordedResponse,
  restoreBody,
  splitUrl,
} from '@mockproof/core'
import type { Message, RequestMessage } from '@mockproof/validator'

export function toMessage(recorded: RecordedRequest | RecordedResponse): Message {
  return {
    headers: normalizeHeaders(recorded.headers),
    body: restoreBody(recorded),
    bodyUnavailable: recorded.bodyUnavailable,
    unparsed: recorded.bodyEncoding === 'text',
    impliedType: 'impliedType' in recorded && recorded.impliedType,
  }
}

export function toRequestMessage(request: RecordedRequest): RequestMessage {
  const { query } = splitUrl(request.url)
  const { partial, filesUnavailable } = request
  return Object.assign(toMessage(request), { query, partial, filesUnavailable })
}
