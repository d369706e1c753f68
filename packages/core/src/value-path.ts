import { isObject } from './json.ts'

/** The keys of `a.b[0].c` or `a.b.0.c`, with or without a leading `$`. */
export function keysOf(path: string): string[] {
  return path.replace(/^\$(?=[.[]|$)/, '').match(/[^.[\]]+/g) ?? []
}

/** Only a value's own data is read, so a path never reaches a prototype. */
export function valueAt(root: unknown, keys: readonly string[]): unknown {
  return keys.reduce(
    (value, key) =>
      typeof value === 'object' && value !== null && Object.hasOwn(value, key)
        ? Reflect.get(value, key)
        : undefined,
    root,
  )
}

/** A copy with a value put in, and with the objects made that lead to it. */
export function withValueAt(
  root: unknown,
  [key, ...rest]: readonly string[],
  value: unknown,
): unknown {
  if (key === undefined) return value
  const inner = withValueAt(valueAt(root, [key]), rest, value)
  if (Array.isArray(root) && /^\d+$/.test(key)) return root.toSpliced(Number(key), 1, inner)
  return { ...(isObject(root) && root), [key]: inner }
}

/** The `at` of a property or an item. Names that would read as a path are quoted. */
export function childPath(at: string, key: string | number): string {
  if (typeof key === 'number') return `${at}[${key}]`
  if (!/^[^.[\]\s"]+$/.test(key)) return `${at}[${JSON.stringify(key)}]`
  return at ? `${at}.${key}` : key
}

/** Whether the path `at` is `ancestor` or lies inside it. */
export function isWithin(at: string, ancestor: string): boolean {
  return at.startsWith(ancestor) && ['', '.', '['].includes(at.charAt(ancestor.length))
}

/** A path that stands for every item of its lists: `response[].id`. */
export function anyItem(at: string): string {
  return at.replaceAll(/\[\d+\]/g, '[]')
}

/** Each string in a value, with its place under `at`. */
export function* stringsIn(value: unknown, at: string): Generator<[at: string, text: string]> {
  if (typeof value === 'string') yield [at, value]
  if (typeof value !== 'object' || value === null) return
  for (const [key, member] of Object.entries(value)) {
    yield* stringsIn(member, childPath(at, Array.isArray(value) ? Number(key) : key))
  }
}
