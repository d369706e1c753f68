import {
  asBytes,
  type Finding,
  finding,
  isJsonType,
  mediaSpecificity,
  showList,
  showValue,
} from '@mockproof/core'
import type { Place } from '../load/place.ts'
import type { Media } from '../model/operation.ts'
import type { Scrutiny } from '../schema/validate.ts'
import { checkBody, isStreamType } from './body.ts'
import type { Message } from './message.ts'

const squeeze = (type: string) => type.toLowerCase().replaceAll(/["\s]/g, '')

function findMedia(content: Media[], contentType: string): Media | undefined {
  if (content[0]?.type === contentType) return content[0]
  // Parameters count only to choose between entries such as `version=1` and `version=2`.
  const rank = ({ type }: Media) =>
    mediaSpecificity(type, contentType) + (squeeze(type) === squeeze(contentType) ? 0.5 : 0)
  return content.filter((media) => rank(media) >= 0).toSorted((a, b) => rank(b) - rank(a))[0]
}

/** The type to check a body as: the stated one, or else the listed one that suits the body. */
function contentTypeOf(content: Media[], { headers, body, impliedType }: Message): string {
  const stated = headers.get('content-type')
  if (stated && (!impliedType || findMedia(content, stated))) return stated
  const isWire = stated
    ? !isJsonType(stated)
    : typeof body === 'string' || asBytes(body) !== undefined
  if (!isWire && findMedia(content, 'application/json')) return 'application/json'
  const suited = content.find(({ type }) => isJsonType(type) !== isWire)
  if (suited && (isWire || !stated || isJsonType(stated))) return suited.type
  return stated ?? content.find(({ type }) => isJsonType(type))?.type ?? 'application/json'
}

export function hasBody({ body, bodyUnavailable }: Message): boolean {
  return body !== undefined || bodyUnavailable !== undefined
}

/** Checks a body that is present against the media types of a response or a request body. */
export function checkContent(
  content: Media[],
  owner: Place,
  message: Message,
  at: string,
  scrutiny: Scrutiny,
): Finding[] {
  const undocumented = (place: Place) => [
    finding('undocumented-body', at, 'not checked, because the contract has no schema for it', {
      rule: place.address,
    }),
  ]
  if (content.length === 0) return message.body === '' ? [] : undocumented(owner)

  const contentType = contentTypeOf(content, message)
  const media = findMedia(content, contentType)
  if (!media) {
    const listed = showList(content.map(({ type }) => type))
    const actual = showValue(contentType.replace(/;\s*boundary=.*/, ''))
    return [
      finding(
        'unlisted-media-type',
        `${scrutiny.side}.headers.content-type`,
        `expected ${listed}; got ${actual}`,
        {
          rule: owner.address,
        },
      ),
    ]
  }
  if (message.body === '' && isStreamType(contentType)) return []
  if (!media.schema && !media.itemSchema) return undocumented(media.place)
  return checkBody(media, contentType, message, at, scrutiny)
}
