import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { isObject, type SourceLocation } from '@mockproof/core'
import { readDataFile } from '@mockproof/validator'

const DEEPEST = 6
const GENERATED = /^(?:\..*|node_modules|dist|build|out|coverage|vendor|target)$/
const NO_DOCUMENT = /^(?:package(?:-lock)?\.json|pnpm-lock\.yaml|tsconfig.*)$/

const DATA_FILE = /\.(?:json|ya?ml)$/i
const SOURCE_FILE = /\.[cm]?[jt]sx?$/
const STARTS_MSW = /\bsetup(?:Server|Worker)\s*\(/

function* filesIn(folder: string, kind: RegExp, depth = 0): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name)
    if (entry.isDirectory()) {
      if (depth < DEEPEST && !GENERATED.test(entry.name)) yield* filesIn(file, kind, depth + 1)
    } else if (kind.test(entry.name) && !NO_DOCUMENT.test(entry.name)) {
      if (statSync(file, { throwIfNoEntry: false })?.isFile()) yield file
    }
  }
}

/** The files that say that they are OpenAPI or Swagger, whether or not they are whole. */
export function findDocuments(folder: string): string[] {
  // In UTF-16 a zero byte stands beside each letter.
  const version =
    /(?:^(?:\u00EF\u00BB\u00BF|\u00FF\u00FE|\u00FE\u00FF)?|["'])(?:openapi|swagger)["']?\s*:\s*["']?[23]\.\d/m
  return [...filesIn(folder, DATA_FILE)]
    .filter((file) => version.test(readFileSync(file, 'latin1').replaceAll('\0', '')))
    .toSorted()
}

/** The root of the repository that a folder lies in, if that is above the folder. */
export function repositoryAbove(folder: string): string | undefined {
  for (let current = folder; current !== path.dirname(current); current = path.dirname(current)) {
    if (existsSync(path.join(current, '.git'))) return current === folder ? undefined : current
  }
  return undefined
}

/** The places where a project makes an MSW server or worker of its own, and does not observe it. */
export function findUnobservedMsw(folder: string): SourceLocation[] {
  return [...filesIn(folder, SOURCE_FILE)].toSorted().flatMap((file) => {
    const text = readFileSync(file, 'utf8')
    if (!/["']msw\/(?:node|browser)["']/.test(text) || /\bobserve\b.*["']mockproof["']/s.test(text))
      return []
    const index = text.split('\n').findIndex((line) => STARTS_MSW.test(line))
    return index < 0 ? [] : { file, line: index + 1 }
  })
}

/** The names of the packages that a project depends on. */
export async function findDependencies(folder: string): Promise<Set<string>> {
  const manifest = await readDataFile(path.join(folder, 'package.json')).then(
    ({ value }) => value,
    () => undefined,
  )
  const lists = isObject(manifest) ? [manifest['dependencies'], manifest['devDependencies']] : []
  return new Set(lists.filter(isObject).flatMap((list) => Object.keys(list)))
}

export function findFile(folder: string, stems: string[]): string | undefined {
  return stems
    .flatMap((stem) =>
      ['ts', 'mts', 'js', 'mjs', 'cts', 'cjs'].map((ending) => `${stem}.${ending}`),
    )
    .find((name) => existsSync(path.join(folder, name)))
}
