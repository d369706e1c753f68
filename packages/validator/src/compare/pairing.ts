import { groupBy, splitOnce, splitUrl } from '@mockproof/core'
import { idOf, type Operation } from '../model/operation.ts'
import type { Webhook } from '../model/webhooks.ts'
import { parseTemplate } from '../routing/router.ts'

/** Ways to know an operation again, the surest first. Each gives the keys that its later self shares. */
type Likeness<Item> = (item: Item) => string[]

/** Finds each item's later self. No two have the same one. */
function pair<Item>(before: Item[], after: Item[], ways: Likeness<Item>[]): Map<Item, Item> {
  const pairs = new Map<Item, Item>()
  const free = new Set(after)
  for (const keysOf of ways) {
    const left = before.filter((old) => !pairs.has(old))
    if (left.length === 0) break
    const entries = [...free].flatMap((item) => keysOf(item).map((key) => ({ key, item })))
    const byKey = groupBy(entries, ({ key }) => key)
    for (const old of left) {
      const found = keysOf(old).flatMap((key) => byKey.get(key) ?? [])
      const next = found.find(({ item }) => free.has(item))?.item
      if (next && free.delete(next)) pairs.set(old, next)
    }
  }
  return pairs
}

/** A path under a base, without the names of its parameters. */
export function routeOf(base: string, path = '/'): string {
  return [base, path]
    .flatMap(parseTemplate)
    .map(({ shape }) => `/${shape}`)
    .join('')
}

/** What a path's key asks of the query, as `/a?x=1` and `/a#Action=Peek` do. Any other fragment is a label. */
function queryOf(path: string): string {
  const [, fragment = ''] = splitOnce(path, '#')
  const pairs = [splitUrl(path).query, fragment.includes('=') ? fragment : '']
    .flatMap((query) => query.split('&'))
    .filter(Boolean)
  return pairs
    .map((one) => one.replaceAll(/\{[^}]*\}/g, '{}'))
    .toSorted()
    .join('&')
}

const labelOf = (path: string) => splitOnce(path, '#')[1] ?? ''

/** By whole URLs first, so that a prefix may move into `servers`. */
export function pairOperations(before: Operation[], after: Operation[]): Map<Operation, Operation> {
  const urlsOf = ({ method, bases, path }: Operation) =>
    bases.map((base) => `${method} ${routeOf(base, path)}?${queryOf(path)}`)
  const pathOf = ({ method, path }: Operation) => `${method} ${routeOf(path)}?${queryOf(path)}`
  const pairs = pair(before, after, [
    ({ method, bases, path }) => bases.map((base) => `${method} ${base} ${path}`),
    (one) => urlsOf(one).map((url) => `${url}#${labelOf(one.path)}`),
    urlsOf,
    (one) => [`${one.method} ${one.path}`],
    (one) => [`${pathOf(one)}#${labelOf(one.path)}`],
    (one) => [pathOf(one)],
  ])
  const left = before.filter((old) => !pairs.has(old))
  if (left.length === 0) return pairs
  // One operation can take over several: a twin, a path that asks for no query, or one that cannot be read.
  const byPath = groupBy(after, pathOf)
  for (const old of left) {
    const bare = { ...old, path: splitUrl(old.path).path }
    const heirs = [old, bare, { ...bare, method: '*' }].flatMap((one) => byPath.get(pathOf(one)) ?? [])
    const isOthers = (heir: Operation) => heir.path !== old.path && queryOf(old.path) !== '' && before.some(({ method, path }) => method === heir.method && path === heir.path)
    const heir = heirs.find((one) => one.method === '*' || !isOthers(one))
    if (heir) pairs.set(old, heir)
  }
  return pairs
}

/** A webhook's name is its event, so another name is another webhook, unless its id says otherwise. */
export function pairWebhooks(before: Webhook[], after: Webhook[]): Map<Webhook, Webhook> {
  return pair(before, after, [
    ({ method, name }) => [`${method} ${name}`],
    (one) => (idOf(one) === undefined ? [] : [`${one.method} ${idOf(one)}`]),
  ])
}

/** The expression of a callback's URL, with a path parameter of its owner named by its position. */
export function targetOf({ path, owner }: Webhook): string {
  const names = parseTemplate(owner?.path ?? '/').flatMap((segment) => segment.names)
  return path.replaceAll(
    /(?<=\$request\.)(path|header)\.([^}]+)/g,
    (_, place: string, name: string) =>
      place === 'path' ? `path.${names.indexOf(name)}` : `header.${name.toLowerCase()}`,
  )
}

/** A callback goes where its expression says, and its name is only a label. */
export function pairCallbacks(before: Webhook[], after: Webhook[]): Map<Webhook, Webhook> {
  return pair(before, after, [
    (one) => [`${one.method} ${one.name} ${targetOf(one)}`],
    (one) => [`${one.method} ${targetOf(one)}`],
    ({ method, name }) => [`${method} ${name}`],
  ])
}
