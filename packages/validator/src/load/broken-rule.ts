import { finding, type Finding } from '@mockproof/core'
import type { DocumentNode } from './document-node.ts'

/** A part of a document that cannot be used. It costs only the checks that reach it. */
export class BrokenRule extends Error {
  readonly node: DocumentNode

  constructor(message: string, node: DocumentNode) {
    super(message)
    this.node = node
  }
}

/** Gives what `read` does, or the reason that it cannot. */
export function attempt<Value>(read: () => Value): Value | BrokenRule {
  try {
    return read()
  } catch (error) {
    if (error instanceof BrokenRule) return error
    throw error
  }
}

/** Undefined for a broken part, where it is left to a check to report. */
export function leniently<Value>(read: () => Value): Value | undefined {
  const result = attempt(read)
  return result instanceof BrokenRule ? undefined : result
}

/** Reads each item, and gives apart the reasons for those that cannot be read. */
export function attemptEach<Item, Value>(
  items: Item[],
  read: (item: Item) => Value,
): [Value[], BrokenRule[]] {
  const results = items.map((item) => attempt(() => read(item)))
  return [
    results.filter((result): result is Value => !(result instanceof BrokenRule)),
    results.filter((result) => result instanceof BrokenRule),
  ]
}

/** The warning for a check that a broken rule has cost. */
export function notChecked(at: string, { message, node }: BrokenRule): Finding {
  return finding('broken-contract', at, `not checked, because ${message}`, { rule: node.address })
}
