export interface SourceLocation {
  file: string
  line: number
  column?: number
  /** It was found by searching the source for a wrong value, and is in no record. */
  searched?: true
}

/** So many lines below a handler's first, a response is plainly that handler's own. */
const INLINE_LINES = 3

/** Whether a response is written right in its handler, so that one of the two lines says all. */
export function isInline(response: SourceLocation, handler: SourceLocation): boolean {
  const below = response.line - handler.line
  return response.file === handler.file && below >= 0 && below <= INLINE_LINES
}

/** The same for two places on one line. */
export function lineKey({ file, line }: SourceLocation): string {
  return `${file}:${line}`
}
