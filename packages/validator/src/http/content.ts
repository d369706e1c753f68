import {
  asBytes,
  essenceOf,
  FORM_TYPE,
  MULTIPART_TYPE,
  finding,
  type Finding,
  isJsonType,
  mismatch,
  showList,
} from '@mockproof/core'
import type { DocumentNode } from '../load/document-node.ts'
import type { Media } from '../model/operation.ts'
import type { ValidateOptions } from '../schema/validate.ts'
import { isXmlType } from '../xml/layout.ts'
import { checkBody } from './body.ts'
import type { Message } from './message.ts'
import { mediaFit } from './negotiate.ts'
import { isStreamType } from './streams.ts'

function findMedia(content: Media[], contentType: string): Media | undefined {
  if (content[0]?.type === contentType) return content[0]
  const rank = ({ type }: Media) => mediaFit(type, contentType)
  return content.filter((media) => rank(media) >= 0).toSorted((a, b) => rank(b) - rank(a))[0]
}

/** The type to check a body as: the stated one, or else the listed one that suits the body. */
function contentTypeOf(content: Media[], message: Message): string {
  const { headers, body, bodyUnavailable, impliedType } = message
  const stated = headers.get('content-type')
  if (stated && (!impliedType || findMedia(content, stated))) return stated
  const isWire = stated
    ? !isJsonType(stated)
    : typeof body === 'string' || asBytes(body) !== undefined || bodyUnavailable !== undefined
  if (!isWire && findMedia(content, 'application/json')) return 'application/json'
  const suited = content.find(({ type }) => isJsonType(type) !== isWire)
  if (suited && (isWire || !stated || isJsonType(stated))) return suited.type
  return stated ?? content.find(({ type }) => isJsonType(type))?.type ?? 'application/json'
}

function hasStructure(type: string): boolean {
  const isForm = [FORM_TYPE, MULTIPART_TYPE].includes(essenceOf(type))
  const isXmlData = isXmlType(type) && !/^image\/|xhtml/.test(type)
  return isJsonType(type) || isStreamType(type) || isForm || isXmlData
}

export function hasBody({ body, bodyUnavailable }: Message): boolean {
  return body !== undefined || bodyUnavailable !== undefined
}

/** Checks a body that is present against the media types of a response or a request body. */
export function checkContent(
  content: Media[],
  owner: DocumentNode,
  message: Message,
  at: string,
  options: ValidateOptions,
): Finding[] {
  const unchecked = 'not checked, because the contract has no schema for it'
  const undocumented = ({ address }: DocumentNode) => [
    finding('undocumented-body', at, unchecked, { rule: address }),
  ]
  if (content.length === 0) return message.body === '' ? [] : undocumented(owner)

  const contentType = contentTypeOf(content, message)
  const media = findMedia(content, contentType)
  if (!media) {
    const listed = content.map(({ type }) => type)
    const wrong = mismatch(showList(listed), listed, contentType.replace(/;\s*boundary=.*/, ''))
    const header = `${options.side}.headers.content-type`
    return [finding('unlisted-media-type', header, wrong, { rule: owner.address })]
  }
  if (message.body === '' && isStreamType(contentType)) return []
  if (media.schema || media.itemSchema) return checkBody(media, contentType, message, at, options)
  // A file needs no schema: https://spec.openapis.org/oas/v3.1.1#considerations-for-file-uploads
  return hasStructure(contentType) ? undocumented(media.node) : []
}
