import { decodeText, encodeText, fromByteString, toByteString } from './bytes.ts'
import { headerParameter } from './media-type.ts'
import { splitOnce } from './message.ts'

export interface Part {
  name: string
  filename: string | undefined
  contentType: string | undefined
  contentEncoding?: string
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
    contentEncoding: headers.get('content-encoding'),
    bytes: fromByteString(content),
  }
}

/**
 * The parts of a multipart/form-data body, or undefined if it is malformed.
 * `Response.formData()` does the same, but a verdict has to be synchronous.
 * https://www.rfc-editor.org/rfc/rfc7578
 */
export function parseMultipart(bytes: Uint8Array, contentType: string): Part[] | undefined {
  const boundary = headerParameter(contentType, 'boundary')
  if (!boundary) return undefined
  const sections = `\n${toByteString(bytes)}`.split(`\n--${boundary}`).slice(1)
  if (!sections.pop()?.startsWith('--')) return undefined
  const parts = sections.map(parsePart)
  return parts.every((part) => part !== undefined) ? parts : undefined
}

export const FILE_LEFT_OUT = 'the browser does not show the bytes of a file that it uploads'

/** Whether a part is a file with no bytes. An input with no file chosen sends one with no name either. */
export function isEmptyFile({ filename, bytes }: Part): boolean {
  return Boolean(filename) && bytes.length === 0
}

const BOUNDARY = 'mockproof-7c1d9e4b2a6f4d38'

/** Parts as a multipart/form-data body, and its content type. */
export function writeMultipart(parts: Part[]): { bytes: Uint8Array; type: string } {
  const quoted = (text: string) => `"${text.replaceAll(/["\r\n]/g, encodeURIComponent)}"`
  const sections = parts.map(({ name, filename, contentType, contentEncoding, bytes }) => {
    const head = [
      `Content-Disposition: form-data; name=${quoted(name)}${filename === undefined ? '' : `; filename=${quoted(filename)}`}`,
      ...(contentType ? [`Content-Type: ${contentType}`] : []),
      ...(contentEncoding ? [`Content-Encoding: ${contentEncoding}`] : []),
    ].map((line) => line.replaceAll(/[\r\n]/g, ' '))
    return `--${BOUNDARY}\r\n${toByteString(encodeText(head.join('\r\n')))}\r\n\r\n${toByteString(bytes)}\r\n`
  })
  return {
    bytes: fromByteString(`${sections.join('')}--${BOUNDARY}--\r\n`),
    type: `multipart/form-data; boundary=${BOUNDARY}`,
  }
}
