import { essenceOf, FORM_TYPE, MULTIPART_TYPE } from '@mockproof/core'
import type { DocumentNode } from '../load/document-node.ts'
import type { Media } from '../model/operation.ts'

/** The `consumes` that holds for a part of an operation. */
function consumedBy(node: DocumentNode | undefined): string[] {
  if (!node) return []
  return node.get('consumes').exists ? node.get('consumes').texts() : consumedBy(node.parent)
}

/** Swagger has no body for a form, only parameters, and the reader puts one together from those. */
export const isSwaggerForm = ({ node }: { node: DocumentNode }) =>
  node.key === 'parameters' && node.parent?.key !== 'requestBodies'

/** Only OpenAPI 3 gives each media type an entry of its own. */
export const hasEntry = ({ type, node }: Media) => node.key === type

/**
 * Whether a media type is our guess for a Swagger document that names none. An upgrade to OpenAPI 3
 * has to name one, and that changes nothing.
 */
export function isAssumed(media: Media): boolean {
  const { type, node } = media
  if (!isSwaggerForm(media)) return type === '*/*' && !hasEntry(media)
  // Fields can be sent only as a form, whatever else the whole document consumes.
  const isForm = [FORM_TYPE, MULTIPART_TYPE].includes(essenceOf(type))
  return !isForm || !consumedBy(node).includes(type)
}
