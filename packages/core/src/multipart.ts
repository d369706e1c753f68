import { decodeText, fromByteString, toByteString } from './bytes.ts'
import { splitOnce } from './http.ts'
import { headerParameter } from './media-type.ts'

export interface Part {
  name: string
  filename: string | undefined
  contentType: string | undefined
  bytes: Uint8Array<ArrayBuffer>
}

function parsePart(section: string): Part | undefined {
  const blankLine = /\r?\n\r?\n/.exec(section)
  if (!blankLine) return undefined
  const head = decodeText(fromByteString(section.slice(0, blankLine.index)))
  const headers = new Map(
    head.split(/\r?\n/).map((line) => {
      const [name, value] = splitOnce(line, ':')
      return [name.toLowerCase(), value?.trim()]
    }),
  )
  const disposition = headers.get('content-disposition') ?? ''
  const name = headerParameter(disposition, 'name')
  if (name === undefined) return undefined
  const content = section.slice(blankLine.index + blankLine[0].length).replace(/\r$/, '')
  return {
    name: name.replaceAll(/%(?:22|0A|0D)/g, decodeURIComponent),
    filename: headerParameter(disposition, 'filename'),
    contentType: headers.get('content-type'),
    bytes: fromByteString(content),
  }
}

/**
 * The parts of a multipart/form-data body (RFC 7578), or undefined if it is malformed.
 * `Response.formData()` does the same, but a verdict has to be synchronous.
 */
export function parseMultipart(bytes: Uint8Array, contentType: string): Part[] | undefined {
  const boundary = headerParameter(contentType, 'boundary')
  if (!boundary) return undefined
  const sections = `\n${toByteString(bytes)}`.split(`\n--${boundary}`).slice(1)
  if (!sections.pop()?.startsWith('--')) return undefined
  const parts = sections.map(parsePart)
  return parts.every((part) => part !== undefined) ? parts : undefined
}
