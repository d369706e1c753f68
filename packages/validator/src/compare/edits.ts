import { type Change, type ChangeLevel, getOrCreate } from '@mockproof/core'
import type { DocumentNode } from '../load/document-node.ts'
import { memoize } from '../memoize.ts'
import type { Difference, Paths } from './difference.ts'

const LEVELS: ChangeLevel[] = ['breaking', 'warning', 'compatible']

/** How many places of its first operation a change names. */
const MOST_PLACES = 8

/** An operation, a webhook or a callback, with what differs in it. */
export interface Compared {
  name: string
  /** The operation that a consumer calls to meet it: itself, or a callback's owner. A webhook has none. */
  called: string | undefined
  isWip: boolean
  /** In the new version, or if it is not there, in the old one. */
  node: DocumentNode
  differences: Difference[]
}

/** Where one operation has an edit. */
export interface Occurrence {
  operation: Compared
  differences: Difference[]
  paths: Paths
}

/** One edit, with the operations for which it has one level. */
export interface Edit {
  level: ChangeLevel
  /** It would be breaking, but its operations are tagged WIP. */
  wip: boolean
  /** What to point at. If it was removed, that is in the old version. */
  node: DocumentNode
  occurrences: Occurrence[]
}

const pathsOf = ({ paths, at }: Difference, follows?: Parameters<Paths>[0]) =>
  paths?.(follows) ?? [at]

/** Each edit of an operation at its worst level in each message, the worst first. */
function distinct({ name, differences }: Compared): Map<string, Difference[]> {
  const worst = new Map<string, ChangeLevel>()
  const groups = new Map<string, Difference[]>()
  for (const level of LEVELS) {
    for (const one of differences) {
      if (one.level !== level) continue
      const { code, origin, status, at, message } = one
      const key = `${code} ${origin?.key ?? `${name} ${status} ${at} ${message}`}`
      if (getOrCreate(worst, `${status} ${at} ${key}`, () => level) === level)
        getOrCreate(groups, `${level} ${key}`, () => []).push(one)
    }
  }
  return groups
}

/** Gathers the differences that one edit causes. Levels are never mixed, and WIP is one of its own. */
export function groupEdits(operations: Compared[]): Edit[] {
  const edits = new Map<string, Edit>()
  for (const operation of operations) {
    for (const [key, differences] of distinct(operation)) {
      const { level, origin } = differences[0]!
      const wip = operation.isWip && level === 'breaking'
      const { occurrences } = getOrCreate(edits, `${wip} ${key}`, () => ({
        level: wip ? 'warning' : level,
        wip,
        node: origin?.line ?? origin?.rule ?? operation.node,
        occurrences: [],
      }))
      occurrences.push({
        operation,
        differences,
        *paths(follows) {
          for (const one of differences) yield* pathsOf(one, follows)
        },
      })
    }
  }
  return withoutTwins([...edits.values()])
}

/** A schema that is written out for JSON and again for XML is edited twice, but changes once. */
function withoutTwins(edits: Edit[]): Edit[] {
  const seen = new Set<string>()
  return edits.filter((edit) => {
    const { level, operations, status, at, alsoAt, message } = toChange(edit)
    const key = JSON.stringify([operations, status, at, alsoAt, message])
    const isKnown = LEVELS.slice(0, LEVELS.indexOf(level) + 1).some((one) => seen.has(one + key))
    return !isKnown && seen.add(level + key)
  })
}

const placesOf = memoize(({ differences }: Occurrence): Pick<Change, 'status' | 'at'>[] => {
  const places = new Map<string, Pick<Change, 'status' | 'at'>>()
  for (const one of differences) {
    const { status } = one
    for (const at of pathsOf(one)) {
      places.set(`${status} ${at}`, { at, ...(status && { status }) })
      if (places.size === MOST_PLACES) return [...places.values()]
    }
  }
  return [...places.values()]
})

/** An edit as users get it, told from its first occurrence. */
export function toChange({ level, wip, occurrences }: Edit): Change {
  const first = occurrences[0]!
  const { code, message, note = '', expected, actual, origin } = first.differences[0]!
  const [place, ...alsoAt] = placesOf(first)
  return {
    level,
    code,
    operation: first.operation.name,
    operations: [...new Set(occurrences.map(({ operation }) => operation.name))],
    ...place!,
    ...(alsoAt.length > 0 && { alsoAt }),
    message: message + note,
    ...(expected !== undefined && { expected }),
    ...(actual !== undefined && { actual }),
    rule: (origin?.rule ?? first.operation.node).address,
    ...(wip && { wip }),
  }
}
