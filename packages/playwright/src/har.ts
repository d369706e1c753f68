import { readFileSync } from 'node:fs'
import path from 'node:path'
import type { Trace } from '@mockproof/runtime'

/** A HAR file that `routeFromHAR` replays. Its entries are the mocks, so a failure is shown there. */
export class HarFile {
  readonly name: string
  readonly #path: string
  #text: string | undefined

  constructor(file: string) {
    this.name = path.basename(file)
    this.#path = path.resolve(file)
  }

  /** A trace that leads to a request's entry. In an archive, it leads to the file's start. */
  traceOf(method: string, url: string): Trace {
    this.#text ??= /\.zip$/i.test(this.#path) ? '' : readFileSync(this.#path, 'utf8')
    const text = this.#text
    const written = JSON.stringify(url)
    let offset = text.indexOf(written)
    // Recorders write an entry's method just before its URL.
    for (let next = offset; next >= 0; next = text.indexOf(written, next + 1)) {
      if (!text.slice(Math.max(0, next - 80), next).includes(`"${method}"`)) continue
      offset = next
      break
    }
    const lines = text.slice(0, Math.max(offset, 0)).split('\n')
    return { stack: `    at ${this.#path}:${lines.length}:${lines.at(-1)!.length + 1}` }
  }
}
