import { messageOf, rpcServer } from '@mockproof/core'
import { type CheckerService, listen } from '@mockproof/project'
import type { FullConfig, FullResult, Reporter } from '@playwright/test/reporter'
import { loadService } from './load-service.ts'
import { SOCKET_VARIABLE } from './protocol.ts'

export interface ReporterOptions {
  /** The config file. The default is the nearest `mockproof.config.*`. */
  config?: string
  /** List the mocks that passed, in place of counting them. */
  verbose?: boolean
}

/** Whether only some tests run. Playwright does not tell a reporter, so this reads its command line. */
function isFiltered(): boolean {
  const valued =
    /^(?:-[cj]|--(?:config|workers|reporter|retries|timeout|global-timeout|output|trace|max-failures|repeat-each|tsconfig))$/
  const args = process.argv.slice(process.argv.indexOf('test') + 1)
  return args.some((arg, index) =>
    arg.startsWith('-')
      ? /^(?:-g|--(?:grep|project|last-failed|only-changed|test-list|ui))/.test(arg)
      : !valued.test(args[index - 1] ?? ''),
  )
}

/**
 * Writes and prints the contract report, and lets all workers share one checker.
 *
 * @example
 * export default defineConfig({ reporter: [['list'], ['mockproof/playwright/reporter']] })
 */
export default class ContractReporter implements Reporter {
  readonly #options: ReporterOptions
  #begun: { config: FullConfig; close: () => void } | undefined
  #service: Promise<CheckerService> | undefined

  constructor(options: ReporterOptions = {}) {
    this.#options = options
  }

  /** Playwright then adds its own reporter for the tests, if there is no other. */
  printsToStdio(): boolean {
    return false
  }

  onBegin(config: FullConfig): void {
    const named =
      this.#options.config ??
      config.projects
        .map(({ use }) => Reflect.get(use, 'mockproof') as ReporterOptions | undefined)
        .find((one) => one?.config)?.config
    // It loads on the first call, so that `playwright test --list` keeps the last run's records.
    const { address, close } = listen(
      rpcServer(async () => (await (this.#service ??= loadService(config, named))).rpc()),
    )
    process.env[SOCKET_VARIABLE] = address
    this.#begun = { config, close }
  }

  async onEnd({ status }: FullResult): Promise<Pick<FullResult, 'status'> | undefined> {
    if (!this.#begun) return undefined
    const { config, close } = this.#begun
    close()
    // Another program may be reading the standard output.
    const isTaken = config.reporter.some(([name]) => name === 'json' || name === 'junit')
    const output = isTaken ? process.stderr : process.stdout
    try {
      const service = await this.#service
      if (!service) return undefined
      const partial = config.shard !== null || status === 'interrupted' || isFiltered()
      const { text, fails } = service.finish({ partial, verbose: this.#options.verbose })
      output.write(`\n${text}`)
      return status === 'passed' && fails ? { status: 'failed' } : undefined
    } catch (error) {
      output.write(`\n${messageOf(error)}\n`)
      return { status: 'failed' }
    }
  }
}
