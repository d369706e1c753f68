import {
  type CheckerRpc,
  type Decision,
  failsRun,
  getOrCreate,
  groupBy,
  type MockRecord,
  type Report,
  type TestInfo,
} from '@mockproof/core'
import { formatTerminal } from '@mockproof/reporter'
import type { CheckedRecord, MaskedAndChecked } from '../checker/checked-record.ts'
import { Checker } from '../checker/checker.ts'
import { decide } from '../checker/decide.ts'
import { unpack } from '../checker/unpack.ts'
import type { Config } from '../config/config.ts'
import { loadConfig } from '../config/load.ts'
import { ExampleStore } from '../examples/example-store.ts'
import { relativePath, withRelativePaths } from '../host/files.ts'
import { wantsColor } from '../host/terminal.ts'
import { sendWebhook } from '../host/webhook.ts'
import { RecordStore } from '../records/store.ts'
import { ReportBuilder } from '../report/report-builder.ts'
import { writeReports } from '../report/write.ts'
import { locate, parseNodeStack, type ParseStack } from './locate.ts'
import { planExamples, planOperation, simulationInputs } from './planning.ts'

export interface ServiceOptions {
  /** Set if other processes of the same run store records too, each with a service of its own. */
  runId?: string
  /** For a server that runs until it is stopped. Results go out with the decisions, and into no report. */
  isLive?: boolean
  /** The default is true. */
  storesRecords?: boolean
}

/** The checker's side of a run. It checks and stores the records of all tests, and sums them up. */
export class CheckerService {
  readonly checker: Checker
  readonly examples: ExampleStore
  readonly #options: ServiceOptions
  readonly #store: RecordStore | undefined
  /** By the name of their record file. */
  readonly #checked = new Map<string, CheckedRecord[]>()

  private constructor(checker: Checker, options: ServiceOptions) {
    const { recordsFolder, root } = checker.config
    this.checker = checker
    this.examples = new ExampleStore(checker.entries, root)
    this.#options = options
    this.#store =
      options.storesRecords === false ? undefined : new RecordStore(recordsFolder, options.runId)
  }

  static async load(config: Config, options: ServiceOptions = {}): Promise<CheckerService> {
    return new CheckerService(await Checker.load(config), options)
  }

  /** A new service, from the config and the documents as they are now. */
  async reload(): Promise<CheckerService> {
    const { root, file } = this.checker.config
    return CheckerService.load(await loadConfig(root, file), this.#options)
  }

  /** The local files that it has read so far, for a runner to watch. */
  get files(): string[] {
    return [...this.checker.files, ...this.examples.files]
  }

  /** What tests call, directly or through `rpcServer`. `parseStack` maps their stacks to the source. */
  rpc(parseStack: ParseStack = parseNodeStack): CheckerRpc {
    const { checker, examples } = this
    return {
      settings: async (onUnmocked) => checker.settings(onUnmocked),
      check: async (submissions) =>
        this.check(await Promise.all(submissions.map((one) => locate(one, parseStack)))),
      dryRun: async (record) => decide(checker.checkRecord(record)),
      forget: async (test) => this.forget(test),
      planOperation: async (name, options) => planOperation(checker, name, options),
      planExamples: (path) => planExamples(checker, examples, path),
      exampleMatches: async (file, request) => examples.matches(file, request),
      unpack: async (base64, contentEncoding) => unpack(base64, contentEncoding),
      simulationInputs: (setups) => simulationInputs(checker, examples, setups),
      sendWebhook,
    }
  }

  /** Checks records that have their lines, and stores them with their secrets masked. */
  check(records: MockRecord[]): Decision[] {
    const { root } = this.checker.config
    const all = records.map((record) => this.checker.checkRecord(withRelativePaths(root, record)))
    this.#keep(all)
    if (!this.#options.isLive) return all.map(decide)
    return all.map((one) => {
      const { result, provisional } = one.checked
      return { ...decide(one), live: { result, provisional } }
    })
  }

  /** Removes the records of earlier runs. Call it before the first test. */
  clear(): void {
    this.#checked.clear()
    this.#store?.clear()
  }

  /** As in `CheckerRpc`. */
  forget(test: TestInfo): void {
    if (!this.#store) return
    const file = relativePath(this.checker.config.root, test.file)
    const [{ id }, name] = [test, this.#store.nameFor({ ...test, file })]
    if (id === undefined) this.#store.remove(name)
    else this.#store.removeTest(name, id)
    const kept = this.#checked.get(name)?.filter(({ result }) => id && result.test?.id !== id)
    this.#checked.set(name, kept ?? [])
  }

  /** A `partial` run is one of only some tests, which cannot tell what is unused. */
  report({ partial = false } = {}): Report {
    const builder = new ReportBuilder()
    for (const checked of [...this.#checked.values()].flat()) builder.add(checked)
    return builder.report(this.checker, [], partial)
  }

  /** Ends a run: it writes the report's files, and gives the text to print and whether the run fails. */
  finish(options: { partial?: boolean; verbose?: boolean } = {}): { text: string; fails: boolean } {
    const report = this.report(options)
    const htmlReport = writeReports(this.checker.config, report)
    const shown = { verbose: options.verbose, color: wantsColor(), htmlReport }
    return { text: formatTerminal(report, shown), fails: failsRun(report) }
  }

  #keep(all: MaskedAndChecked[]): void {
    const store = this.#store
    if (!store) return
    for (const [name, group] of groupBy(all, ({ record }) => store.nameFor(record.test))) {
      const records = group.map(({ record }) => record)
      store.append(name, records)
      if (this.#options.isLive) continue
      const kept = getOrCreate(this.#checked, name, () => [])
      for (const { checked } of group) kept.push(checked)
    }
  }
}
