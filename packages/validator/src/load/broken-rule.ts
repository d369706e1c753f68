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
