import { MockproofError } from '@mockproof/core'
import { recordHandler } from './handler-log.ts'
import { type Host, type Scopes, slot } from './host.ts'
import { type Mocks, mocksOf } from './mocks.ts'
import { share } from './msw/observe.ts'
import { traceMsw } from './msw/tracing.ts'
import type { Scope } from './scope.ts'
import { serve } from './serve.ts'
import type { Transport } from './transport.ts'

const CLASH =
  "A second MSW instance has taken over from mockproof's, so mocks are neither served nor checked. Pass it to observe() from 'mockproof' to share it."

/** The interception in one page or process: our own MSW instance, or those that a team shares. */
export class Network implements Host {
  scopes: Scopes
  readonly #transport: Transport
  /** The start or stop that is under way. */
  #change: Promise<void> = Promise.resolve()
  #isClashRecorded = false

  /** From here on the public functions use this network. It intercepts once it is `ready`. */
  constructor(scopes: Scopes, transport: Transport) {
    this.scopes = scopes
    this.#transport = transport
    traceMsw()
    slot.host = this
  }

  get isIdle(): boolean {
    return this.#transport.status === 'idle'
  }

  mocks(): Mocks {
    return mocksOf(this.scopes.ofCaller())
  }

  adopt(): void {
    for (const [instance, trace] of slot.observed) share(instance, trace)
  }

  ready(): Promise<void> {
    this.adopt()
    const transport = this.#transport
    return (this.#change = this.#change.then(() => {
      // A team's own worker needs the page to itself.
      if (transport.isExclusive && slot.observed.size > 0) return transport.stop()
      if (transport.status !== 'idle') return undefined
      // Ours would take the requests away from a team's server that has started first.
      if (transport.isOtherRunning && slot.observed.size > 0) return undefined
      return transport.start((request) => serve(this.scopes.ofRequest(), request))
    }))
  }

  /** Ends a test, and gives the errors that fail it. */
  async end(scope: Scope): Promise<unknown[]> {
    // Handlers serve a whole file, so their records are not to go when one test is retried.
    const file = scope.test && { file: scope.test.file, project: scope.test.project }
    if (this.#transport.status === 'running') {
      await this.#transport.drain().catch((error: unknown) => scope.fail(error))
    } else if (slot.observed.size === 0) {
      if (scope.hasMocks) scope.fail(new MockproofError('not-intercepting', CLASH))
      const trace = this.#transport.displacedAt ?? {}
      const all = { alias: 'MSW', method: '*', url: '*', trace }
      if (!this.#isClashRecorded) recordHandler(scope, file, all, 'unobserved')
      this.#isClashRecorded = true
    }
    slot.handlers.flush(scope, file)
    return scope.end()
  }

  async stop(): Promise<void> {
    slot.host = undefined
    await this.#transport.stop()
  }
}
