import { usageError } from '@mockproof/core'

/** The platform's own timers, which a test's fake ones have not replaced. */
export interface Timers {
  now(): number
  /** Gives the way to cancel it. */
  after(milliseconds: number, run: () => void): () => void
}

interface Timer {
  due: number
  run: () => void
}

/** A simulation's time. It can be advanced, and then all that falls due happens in order. */
export class Clock {
  readonly #timers: Timers
  readonly #isManual: boolean
  readonly #work = new Set<Promise<unknown>>()
  readonly #sleepers = new Set<() => void>()
  #queue: Timer[] = []
  #time: number
  /** The real time at which `#time` was right. Absent while time stands still. */
  #since: number | undefined
  #disarm: (() => void) | undefined
  #turn: Promise<unknown> = Promise.resolve()
  #isStopped = false

  constructor(timers: Timers, start: number, isManual: boolean) {
    this.#timers = timers
    this.#isManual = isManual
    this.#time = start
    this.#since = isManual ? undefined : timers.now()
  }

  get now(): number {
    return (
      this.#time + (this.#since === undefined ? 0 : Math.floor(this.#timers.now() - this.#since))
    )
  }

  get iso(): string {
    return new Date(this.now).toISOString()
  }

  /** Gives the way to cancel it. */
  after(milliseconds: number, run: () => void): () => void {
    const timer = { due: this.now + milliseconds, run }
    if (!this.#isStopped)
      this.#queue.splice(this.#queue.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer)
    this.#arm()
    return () => {
      this.#queue = this.#queue.filter((other) => other !== timer)
      this.#arm()
    }
  }

  /** It also ends when the clock is stopped. */
  sleep(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => resolve(void this.#sleepers.delete(wake))
      this.#sleepers.add(wake)
      this.after(milliseconds, wake)
      if (this.#isStopped) wake()
    })
  }

  /** Makes `advance` wait for work that takes real time, such as a webhook. */
  track(work: Promise<unknown>): void {
    const tracked = work.finally(() => this.#work.delete(tracked))
    this.#work.add(tracked)
  }

  advance(milliseconds: number): Promise<void> {
    const isTime = !Number.isNaN(new Date(this.now + milliseconds).getTime())
    if (!Number.isFinite(milliseconds) || milliseconds < 0 || !isTime) {
      const message = `The clock cannot advance by ${milliseconds}. Give it milliseconds, from 0 up.`
      return Promise.reject(usageError(message))
    }
    const done = this.#turn.then(() => this.#skip(milliseconds))
    this.#turn = done.catch(() => {})
    return done
  }

  /** Nothing that is pending will happen. */
  stop(): void {
    this.#isStopped = true
    this.#queue = []
    this.#arm()
    for (const wake of this.#sleepers) wake()
  }

  async #skip(milliseconds: number): Promise<void> {
    // Real time is held meanwhile, so that delays add up exactly.
    this.#time = this.now
    this.#since = undefined
    const target = this.#time + milliseconds
    for (;;) {
      while (this.#work.size > 0) await Promise.all(this.#work)
      const [next] = this.#queue
      if (!next || next.due > target) break
      this.#time = Math.max(this.#time, next.due)
      this.#queue.shift()!.run()
      await Promise.resolve()
    }
    this.#time = target
    if (!this.#isManual) this.#since = this.#timers.now()
    this.#arm()
  }

  #arm(): void {
    this.#disarm?.()
    const wait = (this.#queue[0]?.due ?? Infinity) - this.now
    const willCome = wait <= 0 || (wait < Infinity && this.#since !== undefined)
    this.#disarm = willCome
      ? this.#timers.after(Math.min(Math.max(wait, 0), 2 ** 30), () => this.#runDue())
      : undefined
  }

  #runDue(): void {
    while ((this.#queue[0]?.due ?? Infinity) <= this.now) this.#queue.shift()!.run()
    this.#arm()
  }
}
