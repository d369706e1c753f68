import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { messageOf, MockproofError } from '@mockproof/core'

/** A path as records and reports hold it: relative, and the same on every system. */
export function relativePath(root: string, file: string): string {
  return path.relative(root, path.resolve(root, file)).replaceAll('\\', '/')
}

/** Runs a write, and turns its failure into an error that names the file. */
export function writing(file: string, write: () => void): void {
  try {
    write()
  } catch (error) {
    const message = `Cannot write ${relativePath('.', file)}: ${messageOf(error)}. Check the path and its permissions.`
    throw new MockproofError('unwritable-file', message, { cause: error })
  }
}

export function writeFileDeep(file: string, text: string, flag: 'w' | 'a' = 'w'): void {
  writing(file, () => {
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, text, { flag })
  })
}
