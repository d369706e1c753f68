import { messageOf, rpcServer } from '@mockproof/core'
import { type CheckerService, listen } from '@mockproof/project'
import type {
  FullConfig,
  FullResult,
  Reporter,
  Suite,
  TestCase,
  TestResult,
  TestStep,
} from '@playwright/test/reporter'
import { FixtureUse } from './fixture-use.ts'
import { loadService } from './load-service.ts'
import { SOCKET_VARIABLE } from './protocol.ts'

export interface ReporterOptions {
  /** The config file. The default is the nearest `mockproof.config.*`. */
  config?: string
  /** List the mocks that passed, in place of counting them. */
  verbose?: boolean
}

const argsOf = () => process.argv.slice(process.argv.indexOf('test') + 1)

/** Whether only some tests run. Playwright does not tell a reporter, so this reads its command line. */
function isFiltered(): boolean {
  const valued =
    /^(?:-[cj]|--(?:config|workers|reporter|retries|timeout|global-timeout|output|trace|max-failures|repeat-each|tsconfig|shard))$/
  const args = argsOf()
  return args.some((arg, index) =>
    arg.startsWith('-')
      ? /^(?:-g|--(?:grep|project|last-failed|only-changed|test-list|ui))/.test(arg)
      : !valued.test(args[index - 1] ?? ''),
  )
}

/** Whether a test was to run and has not, as after `--max-failures` or a failed dependency. */
function hasTestsLeft(suite: Suite): boolean {
  return suite.allTests().some(({ results, expectedStatus }) => {
    const status = results.at(-1)?.status ?? 'skipped'
    return status === 'interrupted' || (status === 'skipped' && expectedStatus !== 'skipped')
  })
}

/**
 * Writes and prints the contract report, and lets all workers share one checker.
 *
 * @example
 * export default defineConfig({ reporter: [['list'], ['mockproof/playwright/reporter']] })
 */
export default class ContractReporter implements Reporter {
  readonly #options: ReporterOptions
  #begun:
    | { config: FullConfig; suite: Suite; load: () => Promise<CheckerService>; close: () => void }
    | undefined
  readonly #fixtureUse = new FixtureUse()
  #service: Promise<CheckerService> | undefined

  constructor(options: ReporterOptions = {}) {
    this.#options = options
  }

  /** Playwright then adds its own reporter for the tests, if there is no other. */
  printsToStdio(): boolean {
    return false
  }

  onBegin(config: FullConfig, suite: Suite): void {
    // Merging blob reports runs no tests, and must leave the shards' records alone.
    if (process.argv.includes('merge-reports')) return
    const named =
      this.#options.config ??
      config.projects
        .map(({ use }) => Reflect.get(use, 'mockproof') as ReporterOptions | undefined)
        .find((one) => one?.config)?.config
    const run = {
      projects:
        suite.suites.length > 0
          ? suite.suites.map(({ title }) => title)
          : config.projects.map(({ name }) => name),
      hasAllProjects: !argsOf().some((arg) => arg.startsWith('--project')),
      shard: config.shard ? { index: config.shard.current, count: config.shard.total } : undefined,
    }
    const load = () => (this.#service ??= loadService(config, named, run))
    const { address, close } = listen(
      rpcServer(async () => {
        const rpc = (await load()).rpc()
        // The fixture calls this as each test starts.
        const forget: typeof rpc.forget = (test) => {
          this.#fixtureUse.noteCall(test.file)
          return rpc.forget(test)
        }
        return { ...rpc, forget }
      }),
    )
    process.env[SOCKET_VARIABLE] = address
    this.#begun = { config, suite, load, close }
  }

  onTestBegin(): void {
    // A failure to load is told to each test that asks, and at the end.
    this.#begun?.load().catch(() => {})
  }

  onStepBegin(test: TestCase, _: TestResult, step: TestStep): void {
    this.#fixtureUse.noteStep(test, step)
  }

  async onEnd({ status }: FullResult): Promise<Pick<FullResult, 'status'> | undefined> {
    if (!this.#begun) return undefined
    const { config, suite, load, close } = this.#begun
    close()
    // A listing keeps the last run's records.
    if (argsOf().includes('--list')) return undefined
    // Another program may be reading the standard output.
    const isTaken = config.reporter.some(([name]) => name === 'json' || name === 'junit')
    const output = isTaken ? process.stderr : process.stdout
    try {
      const service = await load()
      const isEarly =
        ['interrupted', 'timedout'].includes(status) ||
        hasTestsLeft(suite) ||
        (status === 'failed' && suite.allTests().length === 0)
      const ended = isEarly ? 'early' : isFiltered() ? 'partial' : 'whole'
      const isShard = config.shard !== null
      const {
        isGate,
        config: { root },
      } = service.checker
      const notices = this.#fixtureUse.notices(root, isGate && ended === 'whole' && !isShard)
      const { text, fails } = await service.finish({
        ended,
        isShard,
        notices,
        verbose: this.#options.verbose,
      })
      output.write(`\n${text}`)
      return status === 'passed' && fails ? { status: 'failed' } : undefined
    } catch (error) {
      output.write(`\n${messageOf(error)}\n`)
      return { status: 'failed' }
    }
  }
}
