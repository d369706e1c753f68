import {
  cannotRead,
  childPath,
  describeFinding,
  type ErrorCode,
  type Issue,
  isWithin,
  MockproofError,
} from '@mockproof/core'
import { decodeFile, readDataFile, readLocal, shapeFindings } from '@mockproof/validator'
import { relativePath } from './files.ts'

/** The line on which each value of valid JSON starts, by its `at`. */
function linesIn(json: string): Map<string, number> {
  const lines = new Map([['', 1]])
  const open: { at: string; index: number | undefined }[] = []
  let [line, at] = [1, '']
  for (const [token, name] of json.matchAll(
    /("(?:[^"\\]|\\.)*")[ \t]*:|"(?:[^"\\]|\\.)*"|\r\n?|\n|[[\]{},]|[^\s[\]{},"]+/g,
  )) {
    const outer = open.at(-1)
    if (/^[\r\n]/.test(token)) line++
    else if (token === ']' || token === '}') open.pop()
    else if (token !== ',') {
      if (name !== undefined) at = childPath(outer?.at ?? '', JSON.parse(name) as string)
      else if (outer?.index !== undefined) at = childPath(outer.at, outer.index++)
      if (!lines.has(at)) lines.set(at, line)
      if (token === '[' || token === '{') open.push({ at, index: token === '[' ? 0 : undefined })
    }
  }
  return lines
}

/** A JSON file that a person wrote, whose slips are named with their lines. */
export class DataFile {
  readonly path: string
  readonly value: unknown
  readonly #role: string
  readonly #code: ErrorCode
  readonly #lines: Map<string, number>

  private constructor(path: string, value: unknown, text: string, role: string, code: ErrorCode) {
    this.path = path
    this.value = value
    this.#role = role
    this.#code = code
    this.#lines = /^\s*[[{]/.test(text) ? linesIn(text) : new Map<string, number>()
  }

  static async read(path: string, role: string, code: ErrorCode): Promise<DataFile> {
    const refuse = (error: unknown) =>
      cannotRead(code, `the ${role} ${relativePath('.', path)}`, error)
    const bytes = await readLocal(path).catch(refuse)
    const value = await readDataFile(path, bytes).catch(refuse)
    return new DataFile(path, value, decodeFile(bytes), role, code)
  }

  /** For what is missing, the line of the value that lacks it. */
  lineOf(at: string): number {
    return (
      this.#lines.get(at) ?? [...this.#lines].findLast(([place]) => isWithin(at, place))?.[1] ?? 1
    )
  }

  assertShape(schema: object): void {
    this.refuse(shapeFindings(this.value, schema))
  }

  /** Throws, if there are any. */
  refuse(issues: Issue[]): void {
    if (issues.length === 0) return
    const label = relativePath('.', this.path)
    const lines = issues.map(
      (issue) => `${label}:${this.lineOf(issue.at)}: ${describeFinding(issue)}`,
    )
    throw new MockproofError(
      this.#code,
      [`The ${this.#role} ${label} is not valid:`, ...lines].join('\n  '),
    )
  }
}
