import { isJsonType, isTextType, tryDecodeText, tryParseExact } from '@mockproof/core'
import { decodeFile } from '../load/decode.ts'
import { attempt, BrokenRule } from '../load/broken-rule.ts'
import type { Document } from '../load/document.ts'
import type { DocumentNode } from '../load/document-node.ts'

export interface Example {
  node: DocumentNode
  /** Undefined if there is none. It may hold bigints. */
  value: unknown
  /** Why its `externalValue` has none. */
  broken?: BrokenRule
  /** Its key under `examples`. */
  name?: string
  /** The media type that it is written in, if it is a body. */
  type?: string
}

export const inline = (node: DocumentNode): Example => ({ node, value: node.exactValue })

/** https://spec.openapis.org/oas/v3.2.0#example-object */
function external(document: Document, node: DocumentNode, type: string | undefined): Example {
  const broken = (reason: string) => ({
    node,
    value: undefined,
    broken: new BrokenRule(reason, node),
  })
  const bytes = document.externalValues.get(document.locate(node.text!, node) ?? '')
  if (bytes === undefined || typeof bytes === 'string')
    return broken(bytes ?? `the externalValue ${JSON.stringify(node.text)} leads nowhere`)
  if (type !== undefined && !isJsonType(type)) {
    const text = isTextType(type) ? decodeFile(bytes) : tryDecodeText(bytes)
    return text === undefined
      ? broken('an externalValue that is not text cannot be served')
      : { node, value: text }
  }
  const text = decodeFile(bytes)
  const parsed = tryParseExact(text) ?? (type === undefined ? { value: text } : undefined)
  return parsed
    ? { node, value: parsed.value }
    : broken(`the externalValue ${node.text} is not valid JSON`)
}

/** The examples of a media type, a parameter, a header or a Swagger response. */
export function examplesOf(document: Document, owner: DocumentNode): Example[] {
  const type = owner.parent?.key === 'content' ? owner.key : undefined
  const named = owner
    .get('examples')
    .members()
    .map((entry): Example => {
      if (document.root.get('swagger').exists) return { ...inline(entry), type: entry.key }
      const example = attempt(() => document.deref(entry))
      const holder = example instanceof BrokenRule ? entry : example
      const written = ['dataValue', 'value', 'serializedValue']
        .map((key) => holder.get(key))
        .find(({ exists }) => exists)
      const file = holder.get('externalValue')
      const read =
        !written && file.text
          ? external(document, file, type)
          : inline(written ?? holder.get('value'))
      return { ...read, name: entry.key, type }
    })
  return [{ ...inline(owner.get('example')), type }, ...named]
}
