import type { Captured } from '../capture.ts'
import type { Mock } from '../mock.ts'
import type { Reply } from '../reply.ts'
import type { Scope } from '../scope.ts'

/** All that the runtime knows of simulations, whose code is loaded only where they are used. */
export interface Simulating {
  /** The one to try first comes first. */
  readonly mocks: Mock[]
  /** The reply to a request that a mock takes. `ownReply` gives that mock's own. */
  answer(
    scope: Scope,
    mock: Mock,
    request: Captured,
    ownReply: () => Promise<Reply>,
  ): Promise<Reply>
  /** Sets off triggers with a request that no mock takes. */
  notice(request: Captured): Promise<unknown>
  /** Text with no secret variable in it. */
  mask(text: string): string
  stop(): void
}

/** Starts the same simulations afresh, for a scope. */
export interface SimulationStarter {
  (scope: Scope): Simulating
  /** The setups of `simulate()` that it was made of. */
  setups: object[]
}
