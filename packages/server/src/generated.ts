import { type CheckerRpc, type GenerateOptions, getOrCreate } from '@mockproof/core'
import type { RouteResult } from '@mockproof/project'
import { type Mock, toMock } from '@mockproof/runtime'
import { generateResponse, idOf, nameOf, type Operation } from '@mockproof/validator'

/** For one operation. */
const MOST = 20

/** Mocks from the contracts. The same question always has the same answer, so each is made once. */
export class Generated {
  readonly #rpc: CheckerRpc
  readonly #mocks = new Map<Operation, Map<string, Mock>>()

  constructor(rpc: CheckerRpc) {
    this.#rpc = rpc
  }

  /** Undefined if there is no operation. It throws if no valid response can be made. */
  get(
    { entry, match }: RouteResult,
    accepted: string,
    preferences?: GenerateOptions,
  ): Mock | undefined {
    if (!entry || !match) return undefined
    const { operation } = match
    const mocks = getOrCreate(this.#mocks, operation, () => new Map())
    return getOrCreate(
      mocks,
      preferences ? JSON.stringify([accepted, preferences]) : accepted,
      () => {
        const alias = idOf(operation) ?? nameOf(operation)
        const made = generateResponse(
          entry.contract.document,
          operation,
          preferences ?? {},
          accepted,
        )
        if (mocks.size >= MOST) mocks.clear()
        return toMock(this.#rpc, { alias, method: operation.method, urls: ['*'], ...made }, {})
      },
    )
  }
}
