import { messageOf } from '@mockproof/core'

/** What will fail a test when it ends. An error that was thrown at the app might be swallowed. */
export class Failures {
  readonly #drift = new Map<string, Error>()
  readonly #errors = new Map<string, unknown>()

  /** A mock is checked when it is registered and on each call. The longest message says the most. */
  addDrift(key: string, error: Error): void {
    if (error.message.length > (this.#drift.get(key)?.message.length ?? 0))
      this.#drift.set(key, error)
  }

  addError(error: unknown): void {
    this.#errors.set(String(error), error)
  }

  /** A suite's drifted mock fails each of its tests, so it stays. Any other error fails one test. */
  static take(all: Failures[]): unknown[] {
    const drift = new Map(all.flatMap((one) => [...one.#drift]))
    const errors = all.flatMap((one) => [...one.#errors.values()])
    for (const one of all) one.#errors.clear()
    return [...drift.values(), ...errors]
  }
}

/** Throws the errors that a test has ended with, if there are any. */
export function throwErrors(errors: unknown[]): void {
  if (errors.length > 1) throw new AggregateError(errors, errors.map(messageOf).join('\n'))
  if (errors.length > 0) throw errors[0]
}
