import { getOrCreate, showList, splitUrl } from '@mockproof/core'
import type { DocumentNode } from '../load/document-node.ts'
import type { Operation } from '../model/operation.ts'
import { readServers } from '../model/servers.ts'
import { changed, type Description, difference, type Difference, onlyIn } from './difference.ts'
import { routeOf } from './pairing.ts'

interface Server {
  /** With `*:` for a scheme that is not named. Undefined for the host that serves the document. */
  origin: string | undefined
  base: string
}

export interface Served {
  operation: Operation
  root: DocumentNode
}

/** The nearest list of a name, from an operation outwards. */
function listOf({ operation, root }: Served, name: string): DocumentNode {
  for (let node: DocumentNode | undefined = operation.node; node?.parent; node = node.parent)
    if (node.get(name).items().length > 0) return node.get(name)
  return root.get(name)
}

const listed = new WeakMap<object, Server[]>()

function serversOf(served: Served): { servers: Server[]; node: DocumentNode } {
  const { root, operation } = served
  if (root.get('swagger').exists) {
    const host = root.get('host')
    const schemes = listOf(served, 'schemes').texts()
    const origins = (schemes.length > 0 ? schemes : ['*']).map(
      (scheme) => host.text && splitUrl(`${scheme}://${host.text}`).origin,
    )
    const servers = origins.map((origin) => ({ origin, base: operation.bases[0]! }))
    return { servers, node: host.exists ? host : root.get('basePath') }
  }
  const node = listOf(served, 'servers')
  if (!Array.isArray(node.value) || node.value.length === 0)
    return { servers: [{ origin: undefined, base: '/' }], node }
  const read = () =>
    node.items().flatMap((server) => {
      const { origins, bases } = readServers(node.replace([server.value]))!
      return (origins.length > 0 ? origins : [undefined]).flatMap((origin) =>
        bases.map((base) => ({ origin, base })),
      )
    })
  return { servers: getOrCreate(listed, node.value, read), node }
}

function isSameHost(a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined || a === b) return a === b
  const hostOf = (origin: string) => origin.replace(/^[^/]*/, '')
  return (a.startsWith('*') || b.startsWith('*')) && hostOf(a) === hostOf(b)
}

const show = ({ origin = '', base }: Server) =>
  origin.replace(/^\*:/, '') + base.replace(/\/$/, '') || '/'

/** Whether an operation is still served at each URL that it was. */
export function compareServers(before: Served, after: Served): Difference[] {
  const [old, current] = [serversOf(before), serversOf(after)]
  const isAlike =
    before.operation.path === after.operation.path &&
    old.servers.map(show).join() === current.servers.map(show).join()
  if (isAlike) return []
  const routeAt = ({ operation }: Served, base: string) => routeOf(base, operation.path)
  const routes = new Set(after.operation.bases.map((base) => routeAt(after, base)))
  const hasMoved = !before.operation.bases.some((base) => routes.has(routeAt(before, base)))
  // A document that names no host says nothing about it.
  const namesHosts = [old, current].every(({ servers }) => servers.some(({ origin }) => origin))
  const isSame = (a: Server, b: Server) =>
    (!namesHosts || isSameHost(a.origin, b.origin)) &&
    (hasMoved || routeAt(before, a.base) === routeAt(after, b.base))
  const [removed, added] = [
    old.servers.filter((a) => !current.servers.some((b) => isSame(a, b))),
    current.servers.filter((b) => !old.servers.some((a) => isSame(a, b))),
  ].map((servers) => [...new Set(servers.map(show))]) as [string[], string[]]

  const found: Difference[] = []
  const bases = [before.operation.bases, after.operation.bases]
  const shownBases = bases.map((all) => all.join(', '))
  if (hasMoved && shownBases[0] !== shownBases[1]) {
    // Nor does one that names no base say anything about that.
    const level = shownBases.includes('/') ? 'warning' : 'breaking'
    found.push(
      difference(
        level,
        'base-changed',
        '',
        changed('its base', bases, (all) => all.join(', ')),
      ),
    )
  }
  // Consumers mostly take the host from their own settings, and an unlisted one may still answer.
  const level = removed.length > 0 ? 'warning' : 'compatible'
  if (removed.length + added.length > 0)
    found.push(difference(level, 'server-changed', '', describe(removed, added)))
  const line = current.node.exists ? current.node : undefined
  return found.map((one) => ({ ...one, origin: { key: one.message, line } }))
}

function describe(removed: string[], added: string[]): Description {
  const show = (urls: string[]) => showList(urls, 4)
  if (removed.length > 0 && added.length > 0) return changed('its server', [removed, added], show)
  const [version, urls] =
    removed.length > 0 ? (['old', removed] as const) : (['new', added] as const)
  const subject =
    urls.length > 1 ? `the servers ${show(urls)} were` : `the server ${show(urls)} was`
  return onlyIn(version, urls, subject)
}
