import { getOrCreate } from '@mockproof/core'

/** Runs `read` the first time that it is called, and not again once it has succeeded. */
export function once<Value extends object>(read: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= read())
}

/** As `once`, for each key. A value lasts as long as its key does. */
export function memoize<Key extends object, Value extends object>(
  read: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return (key) => known.get(key) ?? getOrCreate(known, key, () => read(key))
}
