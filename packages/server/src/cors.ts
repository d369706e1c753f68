import type { IncomingMessage } from 'node:http'
import { urlOf } from './incoming.ts'
import type { Service } from './service.ts'

type Grants = Record<string, string | undefined>

export function isPreflight({ method, headers }: IncomingMessage): boolean {
  return method === 'OPTIONS' && 'access-control-request-method' in headers
}

/** A simulation's `cors` stages speak for its URLs, in place of the open default. */
function stagedGrants({ world }: Service, message: IncomingMessage, status: number) {
  const url = urlOf(message)
  const simulation = world.covering(url)
  if (!simulation?.pipeline.enabled.some(({ type }) => type === 'cors')) return undefined
  const headers = message.headers as Record<string, string>
  const request = { method: message.method!, url, params: {}, query: {}, headers, body: undefined }
  const draft = { status, headers: {}, body: undefined }
  return simulation.pipe(draft, request, ({ type }) => type === 'cors').headers
}

function openGrants({ headers }: IncomingMessage, response: Response): Grants {
  return {
    'access-control-allow-origin': headers.origin,
    'access-control-allow-credentials': 'true',
    'access-control-allow-methods': headers['access-control-request-method'],
    'access-control-allow-headers': headers['access-control-request-headers'],
    'access-control-expose-headers': [...response.headers.keys()].join(', '),
  }
}

/** Any page may call a mock, with credentials too, unless a stage says otherwise. */
export function withCors(service: Service, message: IncomingMessage, response: Response): Response {
  if (message.headers.origin === undefined) return response
  const { headers, status } = response
  if (headers.has('access-control-allow-origin')) return response
  const granted = stagedGrants(service, message, status) ?? openGrants(message, response)
  for (const [name, value] of Object.entries(granted))
    if (value && name !== 'vary') headers.set(name, value)
  if (!/\borigin\b/i.test(headers.get('vary') ?? '')) headers.append('vary', 'Origin')
  return response
}
