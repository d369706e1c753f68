import { realpath } from 'node:fs/promises'
import { pathToFileURL } from 'node:url'

/** The URL of a local file with all symbolic links followed, if it exists. */
export function realUrl(url: URL): Promise<URL | undefined> {
  return realpath(url).then(pathToFileURL, () => undefined)
}

/**
 * Where a relative reference leads when its file was reached through a symbolic link. The author
 * wrote it from the link's target. Where nothing is there, as in a folder of links, it is `nearLink`.
 */
export async function throughLinks(reference: string, from: URL, nearLink: URL): Promise<URL> {
  const real = nearLink.protocol === 'file:' && (await realUrl(from))
  if (!real || real.href === from.href) return nearLink
  const nearTarget = new URL(reference.replace(/#.*/s, ''), real)
  const [wanted, same] = await Promise.all([realUrl(nearTarget), realUrl(nearLink)])
  return wanted && wanted.href !== same?.href ? nearTarget : nearLink
}
