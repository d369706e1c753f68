import { type Check, MockproofError, type Question } from '@mockproof/core'
import {
  assertMswRuns,
  Checker,
  findConfig,
  loadConfig,
  locateAll,
  resolveConfig,
  Run,
} from '@mockproof/project'
import { Network, onlyScope, Outbox, prepareSimulations, Scope } from '@mockproof/runtime'
import type { Running, StartOptions } from './lifecycle.ts'

/** By config file. A runner starts and stops mocking for each test. */
const runs = new Map<string | undefined, Promise<Run>>()
/** How many tests of each file have started. */
const started = new Map<string, number>()

async function createRun(file: string | undefined): Promise<Run> {
  if (file !== undefined) return new Run(await Checker.load(await loadConfig('.', file)))
  console.warn(
    '[mockproof] There is no config, so mocks are only recorded. Run "npx mockproof init".',
  )
  return new Run(await Checker.load(resolveConfig({ contracts: [] }, process.cwd())))
}

/** Jest runs many files in one process, and names the current one in its `expect`. */
function runningFile(): string {
  const expect = Reflect.get(globalThis, 'expect') as
    | { getState?: () => { testPath?: string } }
    | undefined
  return expect?.getState?.().testPath ?? process.argv[1] ?? 'tests'
}

export async function startInNode(options: StartOptions): Promise<Running> {
  const { config = findConfig('.'), file = runningFile(), name, onUnmocked } = options
  assertMswRuns()
  if (typeof Request === 'undefined') {
    throw new MockproofError(
      'not-intercepting',
      'This test environment hides the fetch API of Node, which MSW needs. In Jest, use jest-fixed-jsdom in place of jsdom.',
    )
  }
  if (!runs.has(config)) runs.set(config, createRun(config))
  const run = await runs.get(config)!
  const position = started.get(file) ?? 0
  started.set(file, position + 1)
  if (position === 0) run.forget({ file })

  const settings = run.checker.settings('passthrough')
  const check: Check = async (submissions) => run.submit(locateAll(submissions))
  const { NodeTransport } = await import('@mockproof/runtime/node')
  const outbox = new Outbox(check)
  const session = {
    settings: { ...settings, onUnmocked: onUnmocked ?? settings.onUnmocked },
    outbox,
    consult: (question: Question) => run.advisor.answer(question),
  }
  await prepareSimulations(session)
  const scope = new Scope(session, { file, name, id: String(position) })
  return { scope, network: new Network(onlyScope(scope), new NodeTransport()) }
}
