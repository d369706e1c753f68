import { type JsonObject, messageOf } from '@mockproof/core'
import type { SimulationContext } from '../context.ts'
import type { SyncRuleDefinition, TargetDefinition } from '../definitions.ts'
import type { Identified } from '../registry.ts'
import { render, type TemplateData } from '../template.ts'
import { requestsFor, write } from './write.ts'

interface TargetRecord {
  target: string
  collection: string
  action: TargetDefinition['action']
  status: 'pending' | 'retrying' | 'succeeded' | 'failed'
  attempts: number
  data?: JsonObject
  error?: string
  nextRetryAt?: string
}

export interface SyncExecution {
  executionId: string
  ruleId: string
  /** The request, or for a cascade, the one that the write stands for. */
  trigger: string
  triggeredAt: string
  /** The rules that led here, as `simulation/rule`. */
  cascade: string[]
  status: TargetRecord['status'] | 'partial'
  /** In milliseconds on the simulation's clock. */
  duration?: number
  targets: TargetRecord[]
}

const FIRST_RETRY = 250

function statusOf(targets: TargetRecord[]): SyncExecution['status'] {
  const has = (status: TargetRecord['status']) => targets.some((target) => target.status === status)
  if (has('retrying') || has('pending')) return has('retrying') ? 'retrying' : 'pending'
  return has('failed') ? (has('succeeded') ? 'partial' : 'failed') : 'succeeded'
}

/** One execution of a rule: it brings a request's data to each target, and tries again if it may. */
export class Delivery {
  readonly record: SyncExecution
  readonly #simulation: SimulationContext
  readonly #rule: Identified<SyncRuleDefinition>
  readonly #templateData: TemplateData
  #onSettled: (() => void) | undefined

  constructor(
    simulation: SimulationContext,
    rule: Identified<SyncRuleDefinition>,
    templateData: TemplateData,
    trigger: string,
    cascade: string[],
  ) {
    const { world } = simulation
    this.#simulation = simulation
    this.#rule = rule
    this.#templateData = templateData
    const targets = rule.targets.map(
      ({ target_instance_id: target, target_collection: collection, action }): TargetRecord => ({
        target,
        collection,
        action,
        status: 'pending',
        attempts: 0,
      }),
    )
    this.record = {
      executionId: world.nextId('sync'),
      ruleId: rule.id,
      trigger,
      triggeredAt: world.clock.iso,
      cascade,
      status: 'pending',
      targets,
    }
  }

  get isSettled(): boolean {
    return this.record.status !== 'pending' && this.record.status !== 'retrying'
  }

  /** Tries each target that has not had its data. It settles once none has a try left. */
  start(): Promise<void> {
    const open = [...this.record.targets.entries()].filter(
      ([, { status }]) => status !== 'succeeded',
    )
    const settled = new Promise<void>((resolve) => (this.#onSettled = resolve))
    for (const [, target] of open) target.status = 'pending'
    for (const [index] of open) this.#attempt(index, 0)
    this.#update()
    return settled
  }

  /** Lets a request that waits for it go on. */
  release(): void {
    this.#onSettled?.()
  }

  #attempt(index: number, retries: number): void {
    const { world, name } = this.#simulation
    const { id, targets, retry_on_failure: mayRetry = false, max_retries: most = 3 } = this.#rule
    const [definition, entry] = [targets[index]!, this.record.targets[index]!]
    const cascade = [...this.record.cascade, `${name}/${id}`]
    const isLoop = this.record.cascade.includes(cascade.at(-1)!)
    entry.attempts++
    delete entry.nextRetryAt
    try {
      if (isLoop) throw new Error(`A loop was stopped: ${cascade.join(' → ')}.`)
      const target = world.get(definition.target_instance_id)
      entry.data = render(definition.field_mappings ?? {}, this.#templateData) as JsonObject
      const items = write(target, definition, entry.data, this.#templateData)
      entry.status = 'succeeded'
      delete entry.error
      for (const item of items)
        target.syncRules.cascade(requestsFor(target, definition, item), cascade)
    } catch (error) {
      const isOver = isLoop || !mayRetry || retries >= most
      Object.assign(entry, { status: isOver ? 'failed' : 'retrying', error: messageOf(error) })
      if (isOver) return
      const wait = FIRST_RETRY * 2 ** retries
      entry.nextRetryAt = new Date(world.clock.now + wait).toISOString()
      world.clock.after(wait, () => {
        this.#attempt(index, retries + 1)
        this.#update()
      })
    }
  }

  #update(): void {
    const { record } = this
    record.status = statusOf(record.targets)
    if (!this.isSettled) return
    record.duration = this.#simulation.world.clock.now - Date.parse(record.triggeredAt)
    this.release()
  }
}
