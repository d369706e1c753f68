import type { Captured } from '../http/capture.ts'
import type { Reply } from '../http/reply.ts'
import type { Mock } from '../mocks/mock.ts'

/** All that a scope knows of simulations, whose code is loaded only where they are used. */
export interface RunningSimulations {
  /** Their routes and examples, in the order in which they are tried. */
  readonly mocks: Mock[]
  /** The reply to a request that `mock` matches. `ownReply` gives what the mock alone would answer. */
  answer(mock: Mock, request: Captured, ownReply: () => Promise<Reply>): Promise<Reply>
  /** Starts the chains and sync rules that a request triggers, when no mock matches it. */
  runTriggers(request: Captured): Promise<unknown>
  /** Text with no secret variable in it. */
  mask(text: string): string
  stop(): void
}

/** Starts simulations from their seed data. `setups` are those that were passed to `simulate()`. */
export type SimulationStarter<Owner> = ((scope: Owner) => RunningSimulations) & { setups: object[] }

/** The simulations of one scope. A test inherits its suite's definitions, but not their state. */
export class SimulationSlot<Owner> {
  /** Undefined until they are first used. */
  started: RunningSimulations | undefined
  readonly #scope: Owner
  #inherited: (() => SimulationStarter<Owner> | undefined) | undefined
  #own: SimulationStarter<Owner> | undefined
  #hasEnded = false

  constructor(scope: Owner, inherited: () => SimulationStarter<Owner> | undefined) {
    this.#scope = scope
    this.#inherited = inherited
  }

  get starter(): SimulationStarter<Owner> | undefined {
    return this.#own ?? this.#inherited?.()
  }

  /** Starts them if need be. Those that a late request starts after the test's end set no timers. */
  get running(): RunningSimulations | undefined {
    if (!this.started) {
      this.started = this.starter?.(this.#scope)
      if (this.#hasEnded) this.started?.stop()
    }
    return this.started
  }

  restart(starter: SimulationStarter<Owner> | undefined = this.starter): void {
    const next = starter?.(this.#scope)
    this.started?.stop()
    this.#own = starter
    this.started = next
  }

  clear(): void {
    this.#own = this.#inherited = undefined
    this.restart()
  }

  end(): void {
    this.#hasEnded = true
    this.started?.stop()
  }
}
