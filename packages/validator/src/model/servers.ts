import { splitUrl } from '@mockproof/core'
import type { DocumentNode } from '../load/document-node.ts'

const MOST_URLS = 1000

/**
 * Every URL that a server's variables can make. A free variable in the path stays a template.
 * https://spec.openapis.org/oas/v3.1.1#server-variable-object
 */
function expand(server: DocumentNode): string[] {
  const template = server.get('url').text ?? '/'
  let urls = [template]
  for (const variable of server.get('variables').members()) {
    const slot = `{${variable.key}}`
    const listed = variable.get('enum').texts()
    const fallback = variable.get('default').text ?? ''
    const inPath = /^(?:[^/]*\/\/)?[^/]*(\/.*)?$/s.exec(template)?.[1]?.includes(slot)
    const isFree = listed.length === 0 && inPath && !fallback.includes('/')
    const values = new Set([fallback, ...listed, ...(isFree ? [slot] : [])])
    urls = urls
      .flatMap((url) =>
        url.includes(slot) ? [...values].map((value) => url.split(slot).join(value)) : url,
      )
      .slice(0, MOST_URLS)
  }
  // Authors often leave the scheme out: `api.example.com/v1`, `{host}/v1`.
  const startsWithHost =
    /^(?:localhost|\{[^/]*\}|[^/.]+(?:\.[^/.]+)*\.[a-z]{2,}|[\d.]{7,})(?::\d+)?(?:\/|$)/i
  return urls.map((url) => (startsWithHost.test(url) ? `https://${url}` : url))
}

/** The paths and origins of a `servers` list, or undefined if there is none to override the outer one. */
export function readServers(
  servers: DocumentNode,
): { bases: string[]; origins: string[] } | undefined {
  const urls = servers.items().flatMap(expand).map(splitUrl)
  if (urls.length === 0) return undefined
  return {
    bases: [
      ...new Set(urls.map(({ path }) => path.replaceAll(/\/{2,}/g, '/').replace(/^\/\.$/, '/'))),
    ],
    origins: [...new Set(urls.flatMap(({ origin }) => origin ?? []))],
  }
}
