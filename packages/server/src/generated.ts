import type { GenerateOptions } from '@mockproof/core'
import type { Routed } from '@mockproof/project'
import { type Mock, type Scope, toMock } from '@mockproof/runtime'
import { generateResponse, nameOf } from '@mockproof/validator'

const MOST = 500

/** Mocks from the contracts. The same question always has the same answer, so each is made once. */
export class Generated {
  readonly #scope: Scope
  readonly #mocks = new Map<string, Mock>()

  constructor(scope: Scope) {
    this.#scope = scope
  }

  /** Undefined if there is no operation. It throws if no valid response can be made. */
  get({ entry, match }: Routed, accepted: string, wishes: GenerateOptions = {}): Mock | undefined {
    if (!entry || !match) return undefined
    const { operation } = match
    const key = [
      entry.source,
      nameOf(operation),
      accepted,
      wishes.status,
      wishes.example,
      wishes.seed,
    ].join('\n')
    let mock = this.#mocks.get(key)
    if (!mock) {
      const alias = operation.place.get('operationId').text ?? nameOf(operation)
      const response = generateResponse(entry.contract.document, operation, wishes, accepted)
      mock = toMock(this.#scope, { alias, method: operation.method, urls: ['*'], ...response }, {})
      if (this.#mocks.size >= MOST) this.#mocks.clear()
      this.#mocks.set(key, mock)
    }
    return mock
  }
}
