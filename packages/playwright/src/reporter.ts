import { failsRun, messageOf } from '@mockproof/core'
import { listen, wantsColor, writeReports } from '@mockproof/project'
import { formatTerminal } from '@mockproof/reporter'
import type { FullConfig, FullResult, Reporter } from '@playwright/test/reporter'
import { Desk } from './desk.ts'
import { rootOf, SOCKET_VARIABLE } from './protocol.ts'

export interface ReporterOptions {
  /** The config file. The default is the nearest `mockproof.config.*`. */
  config?: string
  /** List the mocks that passed, in place of counting them. */
  verbose?: boolean
}

/** A reporter is not told of the command line's filters. */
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
  #begun: { config: FullConfig; desk: Desk; close: () => void } | undefined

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
    const desk = new Desk({ root: rootOf(config), config: named })
    const { address, close } = listen(desk.channel)
    process.env[SOCKET_VARIABLE] = address
    this.#begun = { config, desk, close }
  }

  async onEnd({ status }: FullResult): Promise<Pick<FullResult, 'status'> | undefined> {
    if (!this.#begun) return undefined
    const { config, desk, close } = this.#begun
    close()
    // Another program may be reading the standard output.
    const isTaken = config.reporter.some(([name]) => name === 'json' || name === 'junit')
    const output = isTaken ? process.stderr : process.stdout
    try {
      const run = await desk.run
      if (!run) return undefined
      const report = run.report({
        partial: config.shard !== null || status === 'interrupted' || isFiltered(),
      })
      const htmlReport = writeReports(run.checker.config, report)
      output.write(
        `\n${formatTerminal(report, { verbose: this.#options.verbose, color: wantsColor(), htmlReport })}`,
      )
      return status === 'passed' && failsRun(report) ? { status: 'failed' } : undefined
    } catch (error) {
      output.write(`\n${messageOf(error)}\n`)
      return { status: 'failed' }
    }
  }
}
