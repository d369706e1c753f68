import type { Handle } from '../transport.ts'

function allow(response: Response, request: Request, origin: string): Response {
  const granted = {
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    'access-control-allow-methods': request.headers.get('access-control-request-method'),
    'access-control-allow-headers': request.headers.get('access-control-request-headers'),
    'access-control-expose-headers': [...response.headers.keys()].join(', '),
  }
  for (const [name, value] of Object.entries(granted)) {
    if (value && !response.headers.has(name)) response.headers.set(name, value)
  }
  return response
}

function isPreflight({ method, headers }: Request): boolean {
  // happy-dom's Request drops the header that would tell.
  const isMarked = headers.has('access-control-request-method') || 'happyDOM' in globalThis
  return method === 'OPTIONS' && isMarked
}

/** jsdom and happy-dom apply CORS to mocks. A browser does not to what a service worker answers. */
export function withoutCors(handle: Handle): Handle {
  return async (request) => {
    const origin = typeof location === 'undefined' ? undefined : location.origin
    if (origin === undefined || request.url.startsWith(`${origin}/`)) return handle(request)
    const response = isPreflight(request)
      ? new Response(null, { status: 200 })
      : await handle(request)
    return response && response.status > 0 ? allow(response, request, origin) : response
  }
}
