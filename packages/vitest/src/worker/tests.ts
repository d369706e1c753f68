import { ask, type Channel, type Decision, messageOf, MockproofError } from '@mockproof/core'
import {
  type Network,
  Outbox,
  prepareSimulations,
  raise,
  Scope,
  type Scopes,
  type Session,
} from '@mockproof/runtime'
import { beforeEach, type RunnerTask } from 'vitest'
import type { Message, Provided } from '../protocol.ts'
import { describeTask, parentOf, runningTask } from './tasks.ts'

interface Platform {
  channel: Channel
  /** How many records to send at a time. */
  batch: number
  /** Which of several concurrent tests the caller belongs to, where the platform can tell. */
  concurrentTest: () => RunnerTask | undefined
}

/** Gives each test of one file its own scope, and fails it with what the scope has found. */
export class Tests implements Scopes {
  readonly #project: string
  readonly #channel: Channel
  readonly #session: Session
  readonly #concurrentTest: () => RunnerTask | undefined
  readonly #scopes = new WeakMap<RunnerTask, Scope>()
  readonly #finished = new WeakSet<RunnerTask>()
  readonly #outside: Scope

  constructor({ settings, project }: Provided, platform: Platform) {
    this.#project = project
    this.#channel = platform.channel
    this.#concurrentTest = platform.concurrentTest
    const outbox = new Outbox(
      (submit) => this.#send({ project, submit }) as Promise<Decision[]>,
      platform.batch,
    )
    this.#session = { settings, outbox, consult: (question) => this.#send({ project, question }) }
    this.#outside = new Scope(this.#session)
  }

  ofRequest(): Scope {
    const task = this.#concurrentTest() ?? runningTask()
    return task ? this.#scopeOf(task) : this.#outside
  }

  async install(network: Network): Promise<void> {
    await prepareSimulations(this.#session)
    network.scopes = this
    beforeEach(async ({ task, onTestFinished }) => {
      const scope = this.#scopeOf(task)
      // This runs after the test's own afterEach hooks, which may still look at its calls.
      onTestFinished(async () => {
        const errors = await network.end(scope)
        this.#scopes.delete(task)
        this.#finished.add(task)
        const reported = new Set(task.result?.errors?.map(({ message }) => message))
        // A retry keeps the errors of its earlier attempts, but has to fail on its own.
        const isFailed = task.result?.state === 'fail'
        raise(errors.filter((error) => !isFailed || !reported.has(messageOf(error))))
      })
      await network.ready()
    })
  }

  /** Sends what hooks have left after the last test. Their drift is in the report. */
  async finish(): Promise<void> {
    await this.#outside.end()
  }

  ofCaller(): Scope {
    const own = this.#concurrentTest()
    const task = own ?? runningTask()
    if (!own && task?.type === 'test' && task.concurrent) {
      const message =
        'Concurrent tests cannot have mocks of their own here: nothing shows which test a request is from. That takes Node and Vitest 4.1 or later. Drop ".concurrent", or register the mocks in beforeAll.'
      throw new MockproofError('invalid-usage', message)
    }
    return task ? this.#scopeOf(task) : this.#outside
  }

  #scopeOf(task: RunnerTask): Scope {
    let scope = this.#scopes.get(task)
    if (scope) return scope
    const parent = parentOf(task)
    const test = describeTask(task, this.#project)
    scope = new Scope(this.#session, test, parent ? this.#scopeOf(parent) : this.#outside)
    this.#scopes.set(task, scope)
    if (this.#finished.has(task) && task.result?.state === 'run') {
      this.#send({ project: this.#project, forget: test }).catch((error: unknown) =>
        scope.fail(error),
      )
    }
    return scope
  }

  #send(message: Message): Promise<unknown> {
    return ask(this.#channel, message)
  }
}
