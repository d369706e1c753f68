import { History, LIMITS, type MockedRequest, MockproofError } from '@mockproof/core'
import { describeRequest } from '../chains/chains.ts'
import type { Draft, SyncRuleDefinition } from '../definitions.ts'
import { type Identified, Roster, unknownName } from '../names.ts'
import type { Simulation } from '../simulation.ts'
import type { Sources } from '../template.ts'
import { sourcesIfTriggered } from '../triggers.ts'
import { Delivery, type SyncExecution } from './delivery.ts'
import { healthOf, type SyncHealth } from './health.ts'

/** The sync rules of one simulation, and their executions. */
export class SyncRules extends Roster<SyncRuleDefinition> {
  readonly #simulation: Simulation
  readonly #history = new History<Delivery>(LIMITS.history)
  readonly #blocking = new Set<Delivery>()

  constructor(simulation: Simulation, rules: SyncRuleDefinition[] | undefined) {
    super('sync rule', rules)
    this.#simulation = simulation
  }

  /** Newest first. */
  executions(): SyncExecution[] {
    return this.#simulation.world.variables.mask(this.#history.all.map(({ record }) => record))
  }

  health(): SyncHealth {
    return healthOf(this.all, this.executions(), this.#simulation.world.clock.now)
  }

  /** Tries the targets that failed again, with the data of the same request. */
  retry(id: string): SyncExecution {
    const { all } = this.#history
    const delivery = all.find(({ record }) => record.executionId === id)
    if (!delivery)
      throw unknownName(
        'sync execution',
        id,
        all.map(({ record }) => record.executionId),
      )
    const { status } = delivery.record
    if (status !== 'failed' && status !== 'partial')
      throw new MockproofError(
        'invalid-usage',
        `Only a failed sync can be retried, and ${id} is ${status}.`,
      )
    void delivery.start()
    return this.#simulation.world.variables.mask(delivery.record)
  }

  /** Runs the rules that a request sets off. It gives the error to answer with, if a blocking one fails. */
  async notice(sources: Sources): Promise<Draft | undefined> {
    const waits = this.enabled.flatMap((rule) => this.#deliver(rule, [sources], []) ?? [])
    const failed = (await Promise.all(waits)).find(({ status }) => status !== 'succeeded')
    if (!failed) return undefined
    const { ruleId, executionId, targets } = this.#simulation.world.variables.mask(failed)
    const body = {
      error: 'Sync failed',
      message: targets.find(({ error }) => error)?.error ?? 'The simulation has stopped.',
      executionId,
    }
    return { status: 502, headers: {}, body, injected: `the sync rule "${ruleId}"` }
  }

  /** Runs the rules that another rule's write sets off. */
  cascade(requests: MockedRequest[], cascade: string[]): void {
    const all = requests.map((request) => ({
      ...this.#simulation.sources(request),
      response: { status: 200, body: request.body },
    }))
    for (const rule of this.enabled) void this.#deliver(rule, all, cascade)
  }

  stop(): void {
    for (const delivery of this.#blocking) delivery.release()
  }

  /** It gives something to wait for only if the rule blocks. */
  #deliver(
    rule: Identified<SyncRuleDefinition>,
    candidates: Sources[],
    cascade: string[],
  ): Promise<SyncExecution> | undefined {
    const sources = candidates
      .map((one) => sourcesIfTriggered(rule, this.#simulation.baseUrl, one))
      .find(Boolean)
    if (!sources) return undefined
    const delivery = new Delivery(
      this.#simulation,
      rule,
      sources,
      describeRequest(sources),
      cascade,
    )
    this.#history.add(delivery)
    if (rule.sync_mode !== 'sync') {
      this.#simulation.world.clock.after(0, () => void delivery.start())
      return undefined
    }
    this.#blocking.add(delivery)
    return delivery.start().then(() => {
      this.#blocking.delete(delivery)
      return delivery.record
    })
  }
}
