import { STATUS_CODES } from 'node:http'

/** An answer of the server's own, as RFC 9457 has it. */
export function problem(
  status: number,
  detail: string,
  more: object = {},
  headers: Record<string, string> = {},
): Response {
  const body = { title: STATUS_CODES[status], status, detail, ...more }
  return new Response(`${JSON.stringify(body, undefined, 2)}\n`, {
    status,
    headers: { 'content-type': 'application/problem+json', ...headers },
  })
}
