import { type Document, versionOf } from '../load/document.ts'
import type { DocumentNode } from '../load/document-node.ts'
import type { Operation } from '../model/operation.ts'
import type { Equality } from './equality.ts'
import { isSameData } from './spelling.ts'

/** The fields that a document sets for all its operations, and that each may set for itself. */
const INHERITED = ['security', 'consumes', 'produces']

const inheritAlike = (a: DocumentNode, b: DocumentNode) =>
  INHERITED.every((field) => isSameData(a.get(field).value, b.get(field).value))

/** Tells from their text that two operations take the same requests, so that neither need be read. */
export class Unchanged {
  readonly #equality: Equality
  readonly #isSettingSame: boolean

  constructor(before: Document, after: Document, equality: Equality) {
    const [a, b] = [before.root, after.root]
    this.#equality = equality
    this.#isSettingSame =
      versionOf(a) === versionOf(b) &&
      inheritAlike(a, b) &&
      ![a, b].some((root) => root.follow('/components/$ref').exists) &&
      ['/components/securitySchemes', '/securityDefinitions'].every(
        (pointer) => equality.ofMaps(a.follow(pointer), b.follow(pointer)) === 'equal',
      )
  }

  request(before: Operation, after: Operation): boolean {
    const [a, b] = [before.node, after.node]
    const isEqual = (own: DocumentNode, other: DocumentNode, field: string) =>
      this.#equality.of(own.get(field), other.get(field)) === 'equal'
    return (
      this.#isComparable(before, after) &&
      isEqual(a, b, 'parameters') &&
      isEqual(a, b, 'requestBody') &&
      isEqual(a.parent!, b.parent!, 'parameters')
    )
  }

  responses(before: Operation, after: Operation): boolean {
    return (
      this.#isComparable(before, after) &&
      this.#equality.ofMaps(before.node.get('responses'), after.node.get('responses')) === 'equal'
    )
  }

  #isComparable(before: Operation, after: Operation): boolean {
    return (
      this.#isSettingSame &&
      before.path === after.path &&
      isWrittenInPlace(before) &&
      isWrittenInPlace(after) &&
      inheritAlike(before.node, after.node)
    )
  }
}

/** Whether the operation and its path item hold all their fields themselves. A rule has no path item. */
function isWrittenInPlace({ node, path }: Operation): boolean {
  return node.parent?.key === path && !node.get('$ref').exists && !node.parent.get('$ref').exists
}
