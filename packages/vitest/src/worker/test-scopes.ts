import { messageOf, usageError } from '@mockproof/core'
import { Scope, type Scopes, type Session, throwErrors } from '@mockproof/runtime'
import { beforeEach, type RunnerTask } from 'vitest'
import { describeTask, parentOf, runningTask } from './tasks.ts'

/** Gives each test of one file its own scope, and fails it with what the scope has found. */
export class TestScopes implements Scopes {
  readonly #session: Session
  readonly #project: string
  readonly #concurrentTest: (() => RunnerTask | undefined) | undefined
  readonly #scopes = new WeakMap<RunnerTask, Scope>()
  readonly #finished = new WeakSet<RunnerTask>()

  /** `concurrentTest` tells which of several concurrent tests is calling, where the platform can. */
  constructor(session: Session, project: string, concurrentTest?: () => RunnerTask | undefined) {
    this.#session = session
    this.#project = project
    this.#concurrentTest = concurrentTest
  }

  ofRequest(): Scope {
    const task = this.#concurrentTest?.() ?? runningTask()
    return this.#scopeOf(task)
  }

  /** Makes these the scopes of the session, and adds the hooks that start and end each test. */
  install(): void {
    this.#session.scopes = this
    beforeEach(async ({ task, onTestFinished }) => {
      const scope = this.#scopeOf(task)
      // This runs after the test's own afterEach hooks, which may still look at its calls.
      onTestFinished(async () => {
        const errors = await this.#session.endTest(scope)
        this.#scopes.delete(task)
        this.#finished.add(task)
        const reported = new Set(task.result?.errors?.map(({ message }) => message))
        // A retry keeps the errors of its earlier attempts, but has to fail on its own.
        const isFailed = task.result?.state === 'fail'
        throwErrors(errors.filter((error) => !isFailed || !reported.has(messageOf(error))))
      })
      await this.#session.ready()
    })
  }

  ofCaller(): Scope {
    const own = this.#concurrentTest?.()
    const task = own ?? runningTask()
    if (!own && task?.type === 'test' && task.concurrent) {
      const message =
        'Concurrent tests cannot have mocks of their own here: nothing shows which test a request is from. That takes Node and Vitest 4.1 or later. Drop ".concurrent", or register the mocks in beforeAll.'
      throw usageError(message)
    }
    return this.#scopeOf(task)
  }

  /** With no task, it is the session's own scope, which is around all others. */
  #scopeOf(task: RunnerTask | undefined): Scope {
    if (!task) return this.#session.scope
    let scope = this.#scopes.get(task)
    if (scope) return scope

    const test = describeTask(task, this.#project)
    scope = new Scope(this.#session.context, test, this.#scopeOf(parentOf(task)))
    this.#scopes.set(task, scope)
    // A test that runs again is being retried, and only its last attempt is reported.
    if (this.#finished.has(task) && task.result?.state === 'run') {
      scope.context.rpc.forget(test).catch((error: unknown) => scope.fail(error))
    }
    return scope
  }
}
