import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import type { MockRecord, TestInfo } from '@mockproof/core'
import { writeFileDeep, writing } from '../files.ts'

/** One name for each test file of each project, so that shards and re-runs never collide. */
export function recordFileName(test: TestInfo | undefined): string {
  const { file = 'records', project = '' } = test ?? {}
  const hash = createHash('sha1').update(`${project}\n${file}`).digest('hex').slice(0, 8)
  return `${path.posix
    .basename(file)
    .replaceAll(/[^\w.-]/g, '_')
    .slice(0, 80)}.${hash}.jsonl`
}

/** The folder of a run's records. Each is on disk as soon as it is judged. */
export class RecordStore {
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  clear(): void {
    writing(this.#folder, () => {
      mkdirSync(this.#folder, { recursive: true })
      for (const name of readdirSync(this.#folder)) if (name.endsWith('.jsonl')) this.remove(name)
    })
  }

  append(name: string, records: MockRecord[]): void {
    const lines = records.map((record) => `${JSON.stringify(record)}\n`)
    writeFileDeep(path.join(this.#folder, name), lines.join(''), 'a')
  }

  remove(name: string): void {
    rmSync(path.join(this.#folder, name), { force: true })
  }

  removeTest(name: string, id: string): void {
    const file = path.join(this.#folder, name)
    if (!existsSync(file)) return
    const isKept = (line: string) => line === '' || (JSON.parse(line) as MockRecord).test?.id !== id
    writeFileDeep(file, readFileSync(file, 'utf8').split('\n').filter(isKept).join('\n'))
  }
}
