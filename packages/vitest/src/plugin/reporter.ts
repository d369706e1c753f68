import type { Reporter, TestModule, TestRunEndReason, TestSpecification, Vitest } from 'vitest/node'
import type { SharedChecker } from './shared-checker.ts'

const FOR_MACHINES = new Set(['json', 'junit', 'tap', 'tap-flat'])

/** Writes and prints the contract report when a run ends. */
export class ContractReporter implements Reporter {
  readonly #vitest: Vitest
  readonly #shared: SharedChecker
  readonly #verbose: boolean
  #specifications: TestSpecification[] = []
  #hasBegun = false

  constructor(vitest: Vitest, shared: SharedChecker, verbose: boolean) {
    this.#vitest = vitest
    this.#shared = shared
    this.#verbose = verbose
  }

  async onTestRunStart(specifications: readonly TestSpecification[]): Promise<void> {
    const own = specifications.filter(({ project }) => this.#shared.has(project))
    const { config, vite } = this.#vitest
    this.#specifications = own
    // A run that finds no tests at all replaces the last one too, or that would stand for it.
    this.#hasBegun = own.length > 0 || (specifications.length === 0 && !config.watch)
    if (this.#hasBegun) {
      await this.#shared.beginRun(own, {
        runner: 'vitest',
        config: vite.config.configFile ?? config.root,
        hasAllProjects: config.project.length === 0,
        shard: config.shard,
      })
    }
    this.#watch()
  }

  onTestRemoved(file?: string): void {
    if (file) this.#shared.forgetFile(file)
  }

  async onTestRunEnd(
    modules: readonly TestModule[],
    _: unknown,
    reason: TestRunEndReason,
  ): Promise<void> {
    const { service, loadError } = this.#shared
    this.#watch()
    if (loadError) return this.#vitest.logger.error(`\n${loadError}\n`)
    if (!this.#hasBegun) return
    const ended = this.#hasEndedEarly(modules, reason)
      ? 'early'
      : (await this.#isFiltered())
        ? 'partial'
        : 'whole'
    const isShard = this.#vitest.config.shard !== undefined
    const { text, fails } = await service.finish({ ended, isShard, verbose: this.#verbose })
    if (this.#specifications.length > 0) this.#print(text)
    if (fails) process.exitCode = 1
  }

  /** By `--bail`, by a worker that died, by a file that could not be loaded, or for want of tests. */
  #hasEndedEarly(modules: readonly TestModule[], reason: TestRunEndReason): boolean {
    const own = modules.filter(({ project }) => this.#shared.has(project))
    const isCutOff = (module: TestModule) =>
      ['queued', 'pending'].includes(module.state()) ||
      (module.state() === 'failed' && module.children.size === 0) ||
      [...module.children.allTests('pending')].length > 0
    return (
      reason === 'interrupted' || own.some(isCutOff) || (reason === 'failed' && own.length === 0)
    )
  }

  async #isFiltered(): Promise<boolean> {
    const { testNamePattern, project } = this.#vitest.config
    if (testNamePattern || project.length > 0) return true
    const all = await this.#vitest.globTestSpecifications()
    const isWholeFile = ({ testLines, testIds }: TestSpecification) =>
      !testLines?.length && !testIds?.length
    return (
      this.#specifications.filter(isWholeFile).length <
      all.filter((one) => this.#shared.has(one.project)).length
    )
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
    const { files } = this.#shared.service
    const globs = files.map((file) =>
      file.replaceAll('\\', '/').replaceAll(/[!()*+?@[\]{}]/g, String.raw`\$&`),
    )
    config.forceRerunTriggers = [...new Set([...config.forceRerunTriggers, ...globs])]
    vite.watcher.add(files)
  }
}
