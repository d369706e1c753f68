/** Collects values under their keys, in the order that the keys first appear. */
export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** Name and value pairs as an object in which a repeated name holds a list. */
export function collectPairs<Value>(
  pairs: Iterable<[string, Value]>,
): Record<string, Value | Value[]> {
  return Object.fromEntries(
    Array.from(
      groupBy(pairs, ([name]) => name),
      ([name, group]) => [name, group.length === 1 ? group[0][1] : group.map(([, value]) => value)],
    ),
  )
}

/** The value of a key. It is made and stored the first time that it is asked for. */
export function getOrCreate<Key, Value>(
  map: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  create: () => NoInfer<Value>,
): Value {
  let value = map.get(key)
  if (value === undefined) map.set(key, (value = create()))
  return value
}
