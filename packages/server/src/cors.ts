import type { Service } from './service.ts'

/** A simulation's `cors` stages, which speak for its URLs in place of the open default. */
function stagesFor({ world }: Service, url: string) {
  const simulation = world.covering(url)
  return simulation?.pipeline.enabled.some(({ type }) => type === 'cors') ? simulation : undefined
}

export function isPreflight(request: Request): boolean {
  return request.method === 'OPTIONS' && request.headers.has('access-control-request-method')
}

/** Any page may call a mock, with credentials too, unless a stage says otherwise. */
export function withCors(service: Service, received: Request, response: Response): Response {
  const origin = received.headers.get('origin')
  if (origin === null || response.headers.has('access-control-allow-origin')) return response
  const { url, method, headers } = received
  const simulation = stagesFor(service, url)
  const request = {
    method,
    url,
    params: {},
    query: {},
    headers: Object.fromEntries(headers),
    body: undefined,
  }
  const granted = simulation
    ? simulation.pipe(
        { status: response.status, headers: {}, body: undefined },
        request,
        ({ type }) => type === 'cors',
      ).headers
    : {
        'access-control-allow-origin': origin,
        'access-control-allow-credentials': 'true',
        'access-control-allow-methods': headers.get('access-control-request-method'),
        'access-control-allow-headers': headers.get('access-control-request-headers'),
        'access-control-expose-headers': [...response.headers.keys()].join(', '),
      }
  for (const [name, value] of Object.entries(granted))
    if (value && name !== 'vary') response.headers.set(name, value)
  if (!/\borigin\b/i.test(response.headers.get('vary') ?? ''))
    response.headers.append('vary', 'Origin')
  return response
}
