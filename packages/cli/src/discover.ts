import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import { isObject } from '@mockproof/core'
import { readDataFile } from '@mockproof/validator'

const DEEPEST = 6
const GENERATED = /^(?:\..*|node_modules|dist|build|out|coverage|vendor|target)$/
const NO_DOCUMENT = /^(?:package(?:-lock)?\.json|pnpm-lock\.yaml|tsconfig.*)$/

function* dataFiles(folder: string, depth = 0): Generator<string> {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name)
    if (entry.isDirectory()) {
      if (depth < DEEPEST && !GENERATED.test(entry.name)) yield* dataFiles(file, depth + 1)
    } else if (/\.(?:json|ya?ml)$/i.test(entry.name) && !NO_DOCUMENT.test(entry.name)) {
      if (statSync(file, { throwIfNoEntry: false })?.isFile()) yield file
    }
  }
}

/** The files that say that they are OpenAPI or Swagger, whether or not they are whole. */
export function findDocuments(folder: string): string[] {
  // In UTF-16 a zero byte stands beside each letter.
  const version =
    /(?:^(?:\u00EF\u00BB\u00BF|\u00FF\u00FE|\u00FE\u00FF)?|["'])(?:openapi|swagger)["']?\s*:\s*["']?[23]\.\d/m
  return [...dataFiles(folder)]
    .filter((file) => version.test(readFileSync(file, 'latin1').replaceAll('\0', '')))
    .toSorted()
}

/** The names of the packages that a project depends on. */
export async function findDependencies(folder: string): Promise<Set<string>> {
  const manifest = await readDataFile(path.join(folder, 'package.json')).catch(() => undefined)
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
