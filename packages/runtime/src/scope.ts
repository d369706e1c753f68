import {
  type Advice,
  type Consult,
  type Question,
  type Decision,
  isSecretParameter,
  maskUrl,
  messageOf,
  type MockRecord,
  type PathParams,
  type RuntimeSettings,
  type TestInfo,
  toUrlTarget,
} from '@mockproof/core'
import { Calls } from './calls.ts'
import { defer, within } from './clock.ts'
import { CookieJar } from './cookies.ts'
import type { Mock } from './mock.ts'
import type { Outbox } from './outbox.ts'
import type { Simulating, SimulationStarter } from './simulating/protocol.ts'
import { errorAt, type Trace } from './trace.ts'

/** How long the end of a test waits for a response function that is still running. */
const RESOLVER_WAIT = 250

export interface Session {
  settings: RuntimeSettings
  outbox: Outbox
  consult: Consult
  /** Requests come from a browser, which adds headers of its own after we have seen them. */
  isRemote?: boolean
  /** Responses go over a real connection. */
  isServer?: boolean
  /** Stands in for `new Response`. */
  toResponse?: (body: BodyInit | null, init: ResponseInit) => Response
  /** For the config's simulations. */
  startSimulations?: SimulationStarter
  /** How long a wait lasts unless it says, in milliseconds. */
  waitTimeout?: number
  /** Where no test ends, these tell of each call and error as it comes. */
  onCall?: () => void
  onError?: (error: unknown) => void
}

export interface Taken {
  mock: Mock
  params: PathParams
}

/** The mocks, calls and failures of one test, or of a suite or file whose tests inherit them. */
export class Scope {
  readonly session: Session
  readonly test: TestInfo | undefined
  readonly cookies = new CookieJar()
  calls = new Calls()
  readonly #parent: Scope | undefined
  readonly #mocks = new Map<string, Mock>()
  readonly #uses = new Map<Mock, number>()
  /** `#mocks` in the order in which they are tried, until one comes or goes. */
  #newestFirst: Mock[] | undefined
  #inherits = true
  #starter: SimulationStarter | undefined
  #simulation: Simulating | undefined
  #isOver = false
  readonly #drift = new Map<string, Error>()
  readonly #errors = new Map<string, unknown>()
  readonly #work = new Set<Promise<unknown>>()
  readonly #records = new Set<Promise<unknown>>()
  readonly #verdicts = new Set<Promise<unknown>>()
  readonly #ending = defer<void>()

  constructor(session: Session, test?: TestInfo, parent?: Scope) {
    this.session = session
    this.test = test
    this.#parent = parent
  }

  /** Settles when the test is over, so that no delay outlives it. */
  get ending(): Promise<void> {
    return this.#ending.promise
  }

  /** Newest first, and a simulation's last. */
  get mocks(): readonly Mock[] {
    const { simulation } = this
    return simulation ? [...this.#registered, ...simulation.mocks] : this.#registered
  }

  get hasMocks(): boolean {
    return (
      this.#mocks.size > 0 ||
      this.starter !== undefined ||
      (this.#inherits && this.#parent?.hasMocks === true)
    )
  }

  get starter(): SimulationStarter | undefined {
    if (this.#starter || !this.#inherits) return this.#starter
    return this.#parent ? this.#parent.starter : this.session.startSimulations
  }

  /** A suite's definitions are inherited, but not its state: each test has simulations of its own. */
  get simulation(): Simulating | undefined {
    if (!this.#simulation) {
      this.#simulation = this.starter?.(this)
      if (this.#isOver) this.#simulation?.stop()
    }
    return this.#simulation
  }

  /** Starts simulations afresh: these, or else those that it has. */
  simulate(starter = this.starter): void {
    const next = starter?.(this)
    this.#simulation?.stop()
    this.#starter = starter
    this.#simulation = next
  }

  /** A scope for one request to a server. It has calls of its own, and shares all else. */
  fork(): Scope {
    const scope = new Scope(this.session, this.test, this)
    scope.#simulation = this.simulation
    return scope
  }

  add(mock: Mock): void {
    this.#mocks.delete(mock.alias)
    this.#mocks.set(mock.alias, mock)
    this.#newestFirst = undefined
    this.calls.passOver(mock.alias)
  }

  remove(mock: Mock): void {
    if (this.#mocks.get(mock.alias) === mock) this.#mocks.delete(mock.alias)
    this.#newestFirst = undefined
  }

  clear(): void {
    this.#mocks.clear()
    this.#newestFirst = undefined
    this.#inherits = false
    this.#starter = undefined
    this.simulate()
    this.calls = new Calls()
    this.cookies.clear()
  }

  isSpent(mock: Mock): boolean {
    return (this.#uses.get(mock) ?? 0) >= (mock.options.times ?? Infinity)
  }

  /** The newest mock whose method and URL are a request's. */
  find(method: string, url: string): Taken | undefined {
    const [first] = this.takers(method, url)
    return first
  }

  *takers(method: string, url: string): Generator<Taken> {
    let target: ReturnType<typeof toUrlTarget> | undefined
    for (const mock of this.mocks) {
      const params = mock.method === method && mock.match((target ??= toUrlTarget(url)))
      if (params && !this.isSpent(mock)) yield { mock, params }
    }
  }

  ask<Topic extends keyof Advice>(
    topic: Topic,
    ...parameters: Parameters<Advice[Topic]>
  ): Promise<ReturnType<Advice[Topic]>> {
    return this.session.consult([topic, ...parameters] as unknown as Question) as Promise<
      ReturnType<Advice[Topic]>
    >
  }

  /** Uses up one of a mock's `times`. */
  spend(mock: Mock): void {
    this.#uses.set(mock, (this.#uses.get(mock) ?? 0) + 1)
  }

  /** A URL that is safe to put in a message. */
  show(url: string): string {
    const shown = maskUrl(url, (name) => isSecretParameter(name, this.session.settings.secretNames))
    return this.#simulation?.mask(shown) ?? shown
  }

  /** Fails the test when it ends. The app may well swallow an error that is thrown at it. */
  fail(error: unknown): void {
    this.#errors.set(String(error), error)
    this.session.onError?.(error)
  }

  /** Makes the end of the test wait for something that may yet give a record. */
  track<Value>(work: Promise<Value>): Promise<Value> {
    return watch(this.#work, work)
  }

  /** Has a record checked, once its bodies are read. Only an `urgent` verdict comes before the end. */
  submit(
    pending: MockRecord | Promise<MockRecord>,
    trace: Trace,
    urgent: boolean,
  ): Promise<Decision & { error?: Error }> {
    const { outbox } = this.session
    const record = watch(this.#records, Promise.resolve(pending))
    const verdict = record
      .then((ready) => outbox.post(ready, trace, urgent))
      .then(
        (decision) => {
          if (!decision.failure) return decision
          const { key, message } = decision.failure
          const error = errorAt(trace, 'contract-violation', message)
          if (message.length > (this.#drift.get(key)?.message.length ?? 0))
            this.#drift.set(key, error)
          return { ...decision, error }
        },
        (error: unknown) => {
          this.fail(error)
          return {}
        },
      )
    return watch(this.#verdicts, verdict)
  }

  /** Waits for every verdict, and gives the errors that fail the test. */
  async end(): Promise<unknown[]> {
    this.#ending.resolve()
    this.#isOver = true
    const lineage = this.#lineage
    for (const scope of lineage) scope.#simulation?.stop()
    // A suite's hooks may use its own again.
    for (const scope of lineage.slice(0, -1)) scope.#simulation = undefined
    await within(RESOLVER_WAIT, Promise.allSettled(lineage.flatMap((scope) => [...scope.#work])))
    const verdicts = lineage.flatMap((scope) => [...scope.#verdicts])
    await Promise.allSettled(lineage.flatMap((scope) => [...scope.#records]))
    this.session.outbox.flush()
    await Promise.all(verdicts)
    this.cookies.clear()
    // A suite's drifted mock fails each test that it is there for; a stray error fails only one.
    const drift = new Map(lineage.flatMap((scope) => [...scope.#drift]))
    const errors = lineage.flatMap((scope) => [...scope.#errors.values()])
    for (const scope of lineage) scope.#errors.clear()
    return [...drift.values(), ...errors]
  }

  get #registered(): readonly Mock[] {
    const own = (this.#newestFirst ??= [...this.#mocks.values()].toReversed())
    const inherited = this.#inherits && this.#parent ? this.#parent.#registered : []
    if (inherited.length === 0) return own
    if (own.length === 0) return inherited
    return own.concat(inherited.filter(({ alias }) => !this.#mocks.has(alias)))
  }

  get #lineage(): Scope[] {
    return this.#parent ? [...this.#parent.#lineage, this] : [this]
  }
}

function watch<Value>(pending: Set<Promise<unknown>>, promise: Promise<Value>): Promise<Value> {
  const forget = () => pending.delete(promise)
  pending.add(promise)
  promise.then(forget, forget)
  return promise
}

/** Throws what `Scope.end` gave, if that is anything. */
export function raise(errors: unknown[]): void {
  if (errors.length > 1) throw new AggregateError(errors, errors.map(messageOf).join('\n'))
  if (errors.length > 0) throw errors[0]
}
