import {
  type Decision,
  groupBy,
  type MockRecord,
  type Report,
  type TestInfo,
} from '@mockproof/core'
import { Advisor } from './advisor.ts'
import type { Checker } from './checker/checker.ts'
import type { Judgement } from './checker/judgement.ts'
import { decide } from './checker/decide.ts'
import { Tally } from './checker/tally.ts'
import { relativePath, withRelativePaths } from './files.ts'
import { RecordStore } from './records/store.ts'

/** One run of a test suite: it judges records as they come, stores them, and sums them up. */
export class Run {
  readonly checker: Checker
  readonly advisor: Advisor
  readonly #store: RecordStore
  /** By record file. */
  readonly #judgements = new Map<string, Judgement[]>()

  /** `runId` is for a run whose workers each have a `Run` of their own. */
  constructor(checker: Checker, runId?: string) {
    this.checker = checker
    this.advisor = new Advisor(checker)
    this.#store = new RecordStore(checker.config.recordsFolder, runId)
  }

  /** Removes what earlier runs left. */
  clear(): void {
    this.#judgements.clear()
    this.#store.clear()
  }

  /** Paths in the records may be absolute. */
  submit(records: MockRecord[]): Decision[] {
    const { root } = this.checker.config
    const admitted = records.map((record) => this.checker.admit(withRelativePaths(root, record)))
    for (const [name, group] of groupBy(admitted, ({ record }) =>
      this.#store.nameFor(record.test),
    )) {
      this.#store.append(
        name,
        group.map(({ record }) => record),
      )
      const judgements = this.#judgements.get(name) ?? []
      for (const { judgement } of group) judgements.push(judgement)
      this.#judgements.set(name, judgements)
    }
    return admitted.map(({ record, judgement }) => decide(record, judgement))
  }

  /** Drops the records of a test that runs again, or with no `id`, those of its whole file. */
  forget(test: TestInfo): void {
    const name = this.#store.nameFor({
      ...test,
      file: relativePath(this.checker.config.root, test.file),
    })
    const { id } = test
    if (id === undefined) this.#store.remove(name)
    else this.#store.removeTest(name, id)
    const kept = this.#judgements.get(name)?.filter(({ result }) => id && result.test?.id !== id)
    this.#judgements.set(name, kept ?? [])
  }

  report({ partial = false } = {}): Report {
    const tally = new Tally()
    for (const judgement of [...this.#judgements.values()].flat()) tally.add(judgement)
    return tally.report(this.checker, [], partial)
  }
}
