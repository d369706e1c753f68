import { groupBy, splitOnce } from '@mockproof/core'
import { idOf, type Operation } from '../model/operation.ts'
import { parsePathKey } from '../model/path-key.ts'
import type { Webhook } from '../model/webhooks.ts'
import { parseTemplate } from '../routing/router.ts'

type KeysOf<Item> = (item: Item) => string[]

/** A way to know an item again: by keys that both versions share, or by the old one's and the new one's. */
type Likeness<Item> = KeysOf<Item> | [KeysOf<Item>, KeysOf<Item>]

/** Finds each item's later self, by the surest way first. No two have the same one. */
function pair<Item>(before: Item[], after: Item[], ways: Likeness<Item>[]): Map<Item, Item> {
  const pairs = new Map<Item, Item>()
  const free = new Set(after)
  for (const way of ways) {
    const [oldKeysOf, keysOf] = Array.isArray(way) ? way : [way, way]
    const left = before.filter((old) => !pairs.has(old))
    if (left.length === 0) break
    const entries = [...free].flatMap((item) => keysOf(item).map((key) => ({ key, item })))
    const byKey = groupBy(entries, ({ key }) => key)
    for (const old of left) {
      const found = oldKeysOf(old).flatMap((key) => byKey.get(key) ?? [])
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

/** What a path's key asks of the query, as `/a?x=1` and `/a#Action=Peek` do. A bare fragment is a label. */
function queryOf({ path }: Operation): string {
  const { query, fragment } = parsePathKey(path)
  const pairs = [...query, ...fragment.filter(([, value]) => value !== undefined)]
  return pairs
    .map(([name, value = '']) => `${name}=${value}`)
    .toSorted()
    .join('&')
}

const labelOf = ({ path }: Operation) => splitOnce(path, '#')[1] ?? ''
const urlsOf = ({ method, bases, path }: Operation) =>
  bases.map((base) => `${method} ${routeOf(base, path)}`)
const pathsOf = ({ method, path }: Operation) => [`${method} ${routeOf(path)}`]

/** The ways to know an operation by some keys, with ever less of what follows its path. */
function waysBy(keysOf: KeysOf<Operation>): Likeness<Operation>[] {
  const withQuery = (one: Operation) => keysOf(one).map((key) => `${key}?${queryOf(one)}`)
  return [(one) => withQuery(one).map((key) => `${key}#${labelOf(one)}`), withQuery]
}

/** By whole URLs first, so that a prefix may move into `servers`. */
export function pairOperations(before: Operation[], after: Operation[]): Map<Operation, Operation> {
  // A query may move from the path's key into the parameters, or the other way.
  const ifBare = (one: Operation) => (queryOf(one) === '' ? pathsOf(one) : [])
  const pairs = pair(before, after, [
    ({ method, bases, path }) => bases.map((base) => `${method} ${base} ${path}`),
    ...waysBy(urlsOf),
    ({ method, path }) => [`${method} ${path}`],
    ...waysBy(pathsOf),
    [pathsOf, ifBare],
    [ifBare, pathsOf],
  ])
  const left = before.filter((old) => !pairs.has(old))
  if (left.length === 0) return pairs
  // One operation can stand for several: for its twin, or for all of a path item that cannot be read.
  const keyOf = (one: Operation) => `${pathsOf(one)[0]}?${queryOf(one)}`
  const byKey = groupBy(after, keyOf)
  for (const old of left) {
    const [heir] = byKey.get(keyOf(old)) ?? byKey.get(keyOf({ ...old, method: '*' })) ?? []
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
