import { failsRun } from '@mockproof/core'
import { wantsColor, writeReports } from '@mockproof/project'
import { formatTerminal } from '@mockproof/reporter'
import type { Reporter, TestSpecification, Vitest } from 'vitest/node'
import type { Supervisor } from './supervisor.ts'

const FOR_MACHINES = new Set(['json', 'junit', 'tap', 'tap-flat'])

/** Writes and prints the contract report when a run ends. */
export class ContractReporter implements Reporter {
  readonly #vitest: Vitest
  readonly #supervisor: Supervisor
  readonly #verbose: boolean
  #files = 0

  constructor(vitest: Vitest, supervisor: Supervisor, verbose: boolean) {
    this.#vitest = vitest
    this.#supervisor = supervisor
    this.#verbose = verbose
  }

  async onTestRunStart(specifications: readonly TestSpecification[]): Promise<void> {
    const own = specifications.filter(({ project }) => this.#supervisor.has(project))
    this.#files = own.length
    if (own.length > 0) await this.#supervisor.begin(own)
    this.#watch()
  }

  onTestRemoved(file?: string): void {
    if (file) this.#supervisor.forgetFile(file)
  }

  async onTestRunEnd(): Promise<void> {
    const { run, fault } = this.#supervisor
    this.#watch()
    if (fault) return this.#vitest.logger.error(`\n${fault}\n`)
    if (this.#files === 0) return
    const report = run.report({ partial: await this.#isPartial() })
    const htmlReport = writeReports(run.checker.config, report)
    this.#print(formatTerminal(report, { verbose: this.#verbose, color: wantsColor(), htmlReport }))
    if (failsRun(report)) process.exitCode = 1
  }

  async #isPartial(): Promise<boolean> {
    const { testNamePattern, shard, project } = this.#vitest.config
    if (testNamePattern || shard || project.length > 0) return true
    const all = await this.#vitest.globTestSpecifications()
    return this.#files < all.filter((one) => this.#supervisor.has(one.project)).length
  }

  #print(text: string): void {
    const { logger, config } = this.#vitest
    // Another program may be reading the standard output.
    const isTaken = config.reporters.some(
      (entry) => Array.isArray(entry) && FOR_MACHINES.has(entry[0]),
    )
    if (isTaken) logger.error(text)
    else logger.log(text)
  }

  /** Every test may depend on a document, so a change to one runs them all again. */
  #watch(): void {
    const { config, vite } = this.#vitest
    if (!config.watch) return
    const { checker, advisor } = this.#supervisor.run
    const files = [...checker.files, ...advisor.library.files]
    const globs = files.map((file) =>
      file.replaceAll('\\', '/').replaceAll(/[!()*+?@[\]{}]/g, String.raw`\$&`),
    )
    config.forceRerunTriggers = [...new Set([...config.forceRerunTriggers, ...globs])]
    vite.watcher.add(files)
  }
}
