import {
  ask,
  type Channel,
  type Decision,
  MockproofError,
  type Question,
  type RuntimeSettings,
  type TestInfo as Test,
  type UnmockedPolicy,
} from '@mockproof/core'
import {
  HandlerLog,
  type Host,
  mocksOf,
  onlyScope,
  Outbox,
  prepareSimulations,
  Scope,
  type Scopes,
} from '@mockproof/runtime'
import type { BrowserContext, Request as BrowserRequest, TestInfo } from '@playwright/test'
import type { Message } from './protocol.ts'
import { watchFulfillments } from './fulfillments.ts'
import { watchRealResponses } from './real.ts'
import { Routing } from './routing.ts'

export interface FixtureOptions {
  /** The config file. The default is the nearest `mockproof.config.*`. */
  config?: string
  /** Also check what live servers answer. The report marks those as real. */
  real?: boolean
  /** In place of the config's. The default is `passthrough`. */
  onUnmocked?: UnmockedPolicy
}

function describeTest({ file, titlePath, line, testId, project }: TestInfo): Test {
  return {
    file,
    name: titlePath.slice(1).join(' > '),
    id: `${line}_${testId}`,
    project: project.name || undefined,
  }
}

/** One test's mocks, and the browser contexts that they serve. */
export class TestHost implements Host {
  readonly scopes: Scopes
  readonly #scope: Scope
  readonly #checksReal: boolean
  readonly #routings = new Map<BrowserContext, Routing>()
  readonly #routes = new HandlerLog()
  readonly #stops: (() => void)[] = []

  private constructor(scope: Scope, checksReal: boolean) {
    this.scopes = onlyScope(scope)
    this.#scope = scope
    this.#checksReal = checksReal
  }

  static async begin(
    channel: Channel,
    info: TestInfo,
    { real = false, onUnmocked }: FixtureOptions,
  ): Promise<TestHost> {
    const send = (message: Message) => ask(channel, message)
    const test = describeTest(info)
    const settings = (await send({ begin: test })) as RuntimeSettings
    const session = {
      settings: { ...settings, onUnmocked: onUnmocked ?? settings.onUnmocked },
      outbox: new Outbox((submit) => send({ submit }) as Promise<Decision[]>),
      consult: (question: Question) => send({ question }),
      isRemote: true,
      waitTimeout: 5000,
    }
    await prepareSimulations(session)
    return new TestHost(new Scope(session, test), real)
  }

  mocks() {
    return mocksOf(this.#scope)
  }

  async cover(context: BrowserContext): Promise<void> {
    if (this.#routings.has(context)) return
    const answered = new WeakSet<BrowserRequest>()
    this.#routings.set(context, new Routing(context, this.#scope, answered))
    context.once('close', () => this.#routings.delete(context))
    watchFulfillments(context, this.#scope, answered, this.#routes)
    if (this.#checksReal) this.#stops.push(watchRealResponses(context, this.#scope, answered))
    await this.ready()
  }

  async ready(): Promise<void> {
    await Promise.all(Array.from(this.#routings.values(), (routing) => routing.ready()))
  }

  adopt(): void {
    const message =
      "observe() has no use in Playwright, where a test's own routes are checked already."
    throw new MockproofError('invalid-usage', message)
  }

  end(): Promise<unknown[]> {
    for (const routing of this.#routings.values()) routing.end()
    for (const stop of this.#stops) stop()
    this.#routes.flush(this.#scope)
    return this.#scope.end()
  }
}
