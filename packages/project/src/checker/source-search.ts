import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import {
  escapeRegExp,
  getOrCreate,
  keysOf,
  type MockRecord,
  type Result,
  type SourceLocation,
  type TestInfo,
  valueAt,
} from '@mockproof/core'
import { relativePath } from '../host/files.ts'

const TEST_START = /^(\s*)(?:it|test)(?:\.\w+)*\(/
const FIXTURE = /(?:mock|fixture|stub|scenario).*(?<!\.test|\.spec)\.(?:json|[cm]?[jt]sx?)$/i
const NO_SOURCE = /^(?:\..*|node_modules|dist|build|coverage)$/
const DEEPEST = 4
const BEFORE_VALUE = String.raw`["']?\s*:\s*`

function literalOf(value: unknown): string {
  if (typeof value === 'string') return `["'\`]${escapeRegExp(value)}["'\`]`
  if (typeof value !== 'object' || value === null) return `${escapeRegExp(String(value))}\\b`
  return Array.isArray(value) ? String.raw`\[` : String.raw`\{`
}

/** A pattern for a result's first wrong property as source code would have it: `role: 'admin'`. */
export function wrongPropertyOf(
  { response }: MockRecord,
  { findings }: Result,
): string | undefined {
  for (const { severity, at } of findings) {
    const [side, ...keys] = keysOf(at)
    const [name, value] = [keys.at(-1), valueAt(response.body, keys)]
    if (severity !== 'error' || side !== 'response' || !name || value === undefined) continue
    return String.raw`(?<![\w$-])["']?${escapeRegExp(name)}${BEFORE_VALUE}${literalOf(value)}`
  }
  return undefined
}

/** The lines of a test file, with those of every other test left empty. */
function withoutOtherTests(lines: string[], { name = '' }: TestInfo): string[] {
  const title = name.split(' > ').at(-1)!
  let end: string | undefined
  return lines.map((line, index) => {
    const indent = end === undefined ? TEST_START.exec(line)?.[1] : undefined
    // A formatter puts a long title on a line of its own.
    const isOwn = `${line}${line.endsWith('(') ? lines[index + 1] : ''}`.includes(title)
    if (indent !== undefined && !isOwn) end = `${indent}}`
    if (end === undefined) return line
    if (line.startsWith(end) || (indent !== undefined && /\);?$/.test(line))) end = undefined
    return ''
  })
}

/** The files in and below a folder whose paths say that they hold test data. */
function fixturesIn(root: string, folder: string, depth = 0): string[] {
  try {
    return readdirSync(path.resolve(root, folder), { withFileTypes: true }).flatMap((entry) => {
      const file = relativePath(root, path.join(folder, entry.name))
      if (!entry.isDirectory()) return FIXTURE.test(file) ? file : []
      return depth < DEEPEST && !NO_SOURCE.test(entry.name) ? fixturesIn(root, file, depth + 1) : []
    })
  } catch {
    return []
  }
}

/** Finds values in the text of tests and fixtures. It reads each file once. */
export class SourceSearch {
  readonly #root: string
  readonly #files = new Map<string, string[]>()
  readonly #fixtures = new Map<string, string[]>()
  readonly #found = new Map<string, SourceLocation[]>()

  constructor(root: string) {
    this.#root = root
  }

  /** Whether a file writes a property, with any value. */
  has(file: string, property: string): boolean {
    const name = new RegExp(
      property.slice(0, property.indexOf(BEFORE_VALUE)) + String.raw`(?![\w$])`,
    )
    return this.#linesOf(file).some((line) => name.test(line))
  }

  /** Where a test, or what it shares with others in its file, writes a property. */
  inTest(test: TestInfo, property: string): SourceLocation | undefined {
    const pattern = new RegExp(property)
    const all = this.#linesOf(test.file)
    if (!all.some((line) => pattern.test(line))) return undefined
    const lines = withoutOtherTests(all, test)
    // The test's own line, or else the nearest above it. An assertion only repeats the value.
    const start = lines.findIndex((line) => TEST_START.test(line))
    const end = lines.findIndex(
      (line, index) => index >= start && start >= 0 && /\bexpect\b/.test(line),
    )
    const index = lines
      .slice(0, end < 0 ? undefined : end)
      .findLastIndex((line) => pattern.test(line))
    if (index < 0) return undefined
    return { file: test.file, line: index + 1, column: lines[index]!.search(pattern) + 1 }
  }

  /** Where a fixture beside a `wrapper` writes a property, if only one line does. */
  inFixtures(wrapper: SourceLocation, property: string): SourceLocation | undefined {
    const folder = path.dirname(wrapper.file)
    const key = `${folder}\n${property}`
    const places = getOrCreate(this.#found, key, () => {
      const pattern = new RegExp(property)
      return getOrCreate(this.#fixtures, folder, () => fixturesIn(this.#root, folder)).flatMap(
        (file) =>
          this.#linesOf(file).flatMap((text, index) =>
            pattern.test(text) ? { file, line: index + 1, column: text.search(pattern) + 1 } : [],
          ),
      )
    })
    return places.length === 1 ? places[0] : undefined
  }

  #linesOf(file: string): string[] {
    return getOrCreate(this.#files, file, () => {
      try {
        return readFileSync(path.resolve(this.#root, file), 'utf8').split(/\r?\n/)
      } catch {
        // Records may be checked where their tests are not.
        return []
      }
    })
  }
}
