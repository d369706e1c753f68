import { defer, sleep, within } from '../clock.ts'

/** The `delay` of a test's mocks. No timer outlives the test. */
export class Delays {
  readonly #ended = defer<void>()

  /** `Infinity` never settles, not even when the test ends. */
  wait(milliseconds: number): Promise<unknown> {
    return milliseconds === Infinity ? sleep(Infinity) : within(milliseconds, this.#ended.promise)
  }

  end(): void {
    this.#ended.resolve()
  }
}
