import type { Reporter, TestSpecification, Vitest } from 'vitest/node'
import type { SharedChecker } from './shared-checker.ts'

const FOR_MACHINES = new Set(['json', 'junit', 'tap', 'tap-flat'])

/** Writes and prints the contract report when a run ends. */
export class ContractReporter implements Reporter {
  readonly #vitest: Vitest
  readonly #shared: SharedChecker
  readonly #verbose: boolean
  #files = 0

  constructor(vitest: Vitest, shared: SharedChecker, verbose: boolean) {
    this.#vitest = vitest
    this.#shared = shared
    this.#verbose = verbose
  }

  async onTestRunStart(specifications: readonly TestSpecification[]): Promise<void> {
    const own = specifications.filter(({ project }) => this.#shared.has(project))
    this.#files = own.length
    if (own.length > 0) await this.#shared.beginRun(own)
    this.#watch()
  }

  onTestRemoved(file?: string): void {
    if (file) this.#shared.forgetFile(file)
  }

  async onTestRunEnd(): Promise<void> {
    const { service, loadError } = this.#shared
    this.#watch()
    if (loadError) return this.#vitest.logger.error(`\n${loadError}\n`)
    if (this.#files === 0) return
    const partial = await this.#isPartial()
    const { text, fails } = service.finish({ partial, verbose: this.#verbose })
    this.#print(text)
    if (fails) process.exitCode = 1
  }

  async #isPartial(): Promise<boolean> {
    const { testNamePattern, shard, project } = this.#vitest.config
    if (testNamePattern || shard || project.length > 0) return true
    const all = await this.#vitest.globTestSpecifications()
    return this.#files < all.filter((one) => this.#shared.has(one.project)).length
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
