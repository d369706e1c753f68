import type { HeaderList } from './reply.ts'

/**
 * The CORS headers that let a page at `origin` read a response with headers of these `names`, with
 * credentials too. `asked` gives the request's headers, of which a preflight has two that count.
 * https://fetch.spec.whatwg.org/#http-cors-protocol
 */
export function corsHeaders(
  origin: string,
  names: Iterable<string>,
  asked: (name: string) => string | null | undefined,
): HeaderList {
  const allowed = [
    ['access-control-allow-origin', origin],
    ['access-control-allow-credentials', 'true'],
    ['access-control-allow-methods', asked('access-control-request-method')],
    ['access-control-allow-headers', asked('access-control-request-headers')],
    ['access-control-expose-headers', [...names].toSorted().join(', ')],
  ]
  return allowed.filter((header): header is HeaderList[number] => Boolean(header[1]))
}
