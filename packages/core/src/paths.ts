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
