import { getOrCreate, messageOf, MockproofError } from '@mockproof/core'
import {
  assertMswRuns,
  CheckerService,
  findConfig,
  loadConfig,
  resolveConfig,
} from '@mockproof/project'
import { createSession, type Session } from '@mockproof/runtime'
import type { Started, StartOptions } from './options.ts'

/** By config file. A runner starts and stops mocking for each test. */
const services = new Map<string | undefined, Promise<CheckerService>>()
/** The test file that each has last begun a run for. */
const runningFiles = new Map<CheckerService, string>()
/** How many tests of each file have started. */
const started = new Map<string, number>()

async function loadService(file: string | undefined): Promise<CheckerService> {
  if (file !== undefined) return CheckerService.load(await loadConfig('.', file))
  console.warn(
    '[mockproof] There is no config, so mocks are only recorded. Run "npx mockproof init".',
  )
  return CheckerService.load(resolveConfig({}, process.cwd()))
}

/** Jest runs many files in one process, and names the current one in its `expect`. */
function runningFile(): string {
  const expect = Reflect.get(globalThis, 'expect') as
    | { getState?: () => { testPath?: string } }
    | undefined
  return expect?.getState?.().testPath ?? process.argv[1] ?? 'tests'
}

/** With no `stopMocking()`, nothing would fail the test that holds a drifted mock. */
async function reportUnstopped(session: Session, service: CheckerService): Promise<void> {
  const errors = await session.endTest()
  service.mark('whole')
  if (errors.length === 0) return
  const advice = 'Call stopMocking() after each test, so that the test at fault fails.'
  console.error([...errors.map(messageOf), `[mockproof] ${advice}`].join('\n\n'))
  process.exitCode = 1
}

export async function start(options: StartOptions): Promise<Started> {
  const { config = findConfig('.'), file = runningFile(), name, onUnmocked } = options
  assertMswRuns()
  if (typeof Request === 'undefined') {
    throw new MockproofError(
      'not-intercepting',
      'This test environment hides the fetch API of Node, which MSW needs. In Jest, use jest-fixed-jsdom in place of jsdom.',
    )
  }
  const service = await getOrCreate(services, config, () => loadService(config))
  const position = started.get(file) ?? 0
  started.set(file, position + 1)
  if (runningFiles.get(service) === file) service.mark()
  else service.begin({ runner: 'startMocking', file })
  runningFiles.set(service, file)
  const { nodeTransport } = await import('@mockproof/runtime/node')
  const test = { file, name, id: String(position) }
  const session = await createSession({
    rpc: service.rpc(),
    transport: nodeTransport(),
    onUnmocked,
    test,
  })
  const atExit = () => void reportUnstopped(session, service)
  process.once('beforeExit', atExit)
  return {
    session,
    onStop() {
      process.off('beforeExit', atExit)
      service.mark('whole')
    },
  }
}
