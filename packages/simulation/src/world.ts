import type { MockedRequest, Webhook } from '@mockproof/core'
import { Clock, type Timers } from './clock.ts'
import type { Draft, SimulationSetup } from './definitions.ts'
import { unknownName } from './names.ts'
import { findNamed } from './setup.ts'
import { Simulation } from './simulation.ts'
import { Variables } from './variables.ts'

/** What differs between a page, a test process and a server. */
export interface Platform {
  timers: Timers
  environment: Record<string, string | undefined>
  /** Gives the status of the answer. */
  deliver(webhook: Webhook): Promise<number>
}

/** All simulations of one test or server, with the clock and the variables that they share. */
export class World {
  readonly setup: SimulationSetup
  readonly platform: Platform
  readonly clock: Clock
  readonly variables: Variables
  readonly simulations: Simulation[]
  #count = 0

  constructor(setup: SimulationSetup, platform: Platform) {
    const { startTime, clock, simulations = [] } = setup
    this.setup = setup
    this.platform = platform
    this.clock = new Clock(
      platform.timers,
      startTime === undefined ? Date.now() : Date.parse(startTime),
      clock === 'manual',
    )
    this.variables = new Variables(setup, platform.environment)
    this.simulations = simulations.map((definition) => new Simulation(this, definition))
  }

  /** By its name or id. */
  get(name: string): Simulation {
    const definition = findNamed(this.setup.simulations ?? [], name)
    const simulation = this.simulations.find((one) => one.definition === definition)
    if (simulation) return simulation
    throw unknownName(
      'simulation',
      name,
      this.simulations.map((one) => one.name),
    )
  }

  /** The one with the longest base that a URL is under. */
  covering(url: string): Simulation | undefined {
    return this.simulations
      .filter((one) => one.covers(url))
      .toSorted((a, b) => b.baseUrl.length - a.baseUrl.length)[0]
  }

  nextId(kind: string): string {
    return `${kind}-${++this.#count}`
  }

  /** Sets off what a request triggers. It gives the error to answer with, if a blocking sync fails. */
  async notice(
    request: MockedRequest,
    response?: Pick<Draft, 'status' | 'body'>,
  ): Promise<Draft | undefined> {
    this.variables.noteCredentials(request)
    const failures = this.simulations.map((simulation) => {
      const sources = { ...simulation.sources(request), response }
      const failure = simulation.syncRules.notice(sources)
      simulation.chains.notice(sources)
      return failure
    })
    return (await Promise.all(failures)).find(Boolean)
  }

  /** No timer is left, and no request waits. */
  stop(): void {
    this.clock.stop()
    for (const { chains, syncRules } of this.simulations) {
      chains.stop()
      syncRules.stop()
    }
  }
}
