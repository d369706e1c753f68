import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import path from 'node:path'
import type { MockRecord, TestInfo } from '@mockproof/core'
import { writeFileDeep, writing } from '../host/files.ts'

/** The folder of a run's records. Each is on disk as soon as it is checked. */
export class RecordStore {
  readonly #folder: string
  readonly #runId: string | undefined

  /** With a `runId`, other processes of that run write here too, so each test has its own file. */
  constructor(folder: string, runId?: string) {
    this.#folder = folder
    this.#runId = runId
  }

  /** One name for each test file of each project, so that shards and re-runs never collide. */
  nameFor(test: TestInfo | undefined): string {
    const { file = 'records', project = '', id } = test ?? {}
    const owner = [project, file, this.#runId && id].join('\n')
    const hash = createHash('sha1').update(owner).digest('hex').slice(0, 12)
    const stem = path.posix
      .basename(file)
      .replaceAll(/[^\w.-]/g, '_')
      .slice(0, 80)
    return [stem, hash, this.#runId, 'jsonl'].filter(Boolean).join('.')
  }

  /** Removes the records of other runs. */
  clear(): void {
    writing(this.#folder, () => {
      mkdirSync(this.#folder, { recursive: true })
      const isOwn = (name: string) => this.#runId && name.endsWith(`.${this.#runId}.jsonl`)
      for (const name of readdirSync(this.#folder)) {
        if (name.endsWith('.jsonl') && !isOwn(name)) this.remove(name)
      }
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
