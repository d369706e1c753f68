import { attempt, BrokenRule } from '../load/broken-rule.ts'
import type { Document } from '../load/document.ts'
import type { DocumentNode } from '../load/document-node.ts'

export interface Example {
  node: DocumentNode
  /** Its key under `examples`. */
  name?: string
  /** The media type that it is written in, if it is a body. */
  type?: string
}

/** The examples of a media type, a parameter, a header or a Swagger response. */
export function examplesOf(document: Document, owner: DocumentNode): Example[] {
  const type = owner.parent?.key === 'content' ? owner.key : undefined
  const named = owner
    .get('examples')
    .members()
    .map((entry): Example => {
      if (document.root.get('swagger').exists) return { node: entry, type: entry.key }
      const example = attempt(() => document.deref(entry))
      const holder = example instanceof BrokenRule ? entry : example
      return {
        node: holder.get(holder.get('dataValue').exists ? 'dataValue' : 'value'),
        name: entry.key,
        type,
      }
    })
  return [{ node: owner.get('example'), type }, ...named]
}
