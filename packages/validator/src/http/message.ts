import type { RecordedBody } from '@mockproof/core'

/** The headers and body of a request or a response, as the checks take them. */
export interface Message extends Omit<RecordedBody, 'bodyEncoding'> {
  /** Under lower-case names. */
  headers: Map<string, string>
  /** The body is text that claims to be JSON, and is not. */
  unparsed?: boolean
  /** The content type was chosen for the mock, so any listed type of the same kind will do. */
  impliedType?: boolean
  /** The browser left the bytes of files out of this multipart body. */
  filesUnavailable?: boolean
}

export interface ResponseMessage extends Message {
  status: number
}

export interface RequestMessage extends Message {
  /** Still percent-encoded. */
  query: string
  /** Cookies and the browser's own headers could not be seen. */
  partial?: boolean
}
