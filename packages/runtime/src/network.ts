import { MockproofError } from '@mockproof/core'
import { type Host, type Scopes, slot } from './host.ts'
import { type Mocks, mocksOf } from './mocks.ts'
import { share, traceHandlers } from './observe.ts'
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
  #hasWarned = false

  /** From here on the public functions use this network. It intercepts once it is `ready`. */
  constructor(scopes: Scopes, transport: Transport) {
    this.scopes = scopes
    this.#transport = transport
    traceHandlers()
    slot.host = this
  }

  get isIdle(): boolean {
    return this.#transport.status === 'idle'
  }

  mocks(): Mocks {
    return mocksOf(this.scopes.ofCaller())
  }

  adopt(): void {
    for (const instance of slot.observed) share(instance)
  }

  ready(): Promise<void> {
    this.adopt()
    const transport = this.#transport
    return (this.#change = this.#change.then(() => {
      // A team's own worker needs the page to itself.
      if (transport.isExclusive && slot.observed.size > 0) return transport.stop()
      if (transport.status !== 'idle') return undefined
      return transport.start((request) => serve(this.scopes.ofRequest(), request))
    }))
  }

  /** Ends a test, and gives the errors that fail it. */
  async end(scope: Scope): Promise<unknown[]> {
    if (this.#transport.status === 'running') {
      await this.#transport.drain().catch((error: unknown) => scope.fail(error))
    } else if (slot.observed.size === 0) {
      if (scope.hasMocks) scope.fail(new MockproofError('not-intercepting', CLASH))
      else if (!this.#hasWarned) console.warn(`[mockproof] ${CLASH}`)
      this.#hasWarned = true
    }
    return scope.end()
  }

  async stop(): Promise<void> {
    slot.host = undefined
    await this.#transport.stop()
  }
}
