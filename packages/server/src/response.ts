import { STATUS_CODES } from 'node:http'
import { FastResponse } from 'srvx/node'

/** Unlike Node's own `Response`, it makes no stream of a body that is at hand, and states its length. */
export function toResponse(
  body: BodyInit | null,
  { status = 200, statusText, headers }: ResponseInit,
): Response {
  return new FastResponse(body, { status, statusText: statusText || STATUS_CODES[status], headers })
}

/**
 * An error of the server's own, as problem details.
 * https://www.rfc-editor.org/rfc/rfc9457
 */
export function problem(
  status: number,
  detail: string,
  more: object = {},
  headers: Record<string, string> = {},
): Response {
  const body = { title: STATUS_CODES[status], status, detail, ...more }
  return toResponse(`${JSON.stringify(body, undefined, 2)}\n`, {
    status,
    headers: { 'content-type': 'application/problem+json', ...headers },
  })
}
