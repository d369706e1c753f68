import type { MockedRequest, Webhook } from '@mockproof/core'
import type { Clock, Timers } from './clock.ts'
import type { Collection } from './collection.ts'
import type {
  ResponseDefinition,
  RouteContext,
  RouteDefinition,
  SimulationSetup,
} from './definitions.ts'
import type { Registry } from './registry.ts'
import type { TemplateData } from './template.ts'
import type { Variables } from './variables.ts'

/** What differs between a page, a test process and a server. */
export interface Platform {
  timers: Timers
  environment: Record<string, string | undefined>
  /** Gives the status of the answer. */
  deliver(webhook: Webhook): Promise<number>
}

/** What a simulation may use of its `World`. */
export interface WorldContext {
  readonly setup: SimulationSetup
  readonly platform: Platform
  readonly clock: Clock
  readonly variables: Variables
  get(name: string): SimulationContext
  nextId(kind: string): string
}

/** What routes, chains and sync rules may use of the `Simulation` that holds them. */
export interface SimulationContext {
  readonly world: WorldContext
  readonly name: string
  readonly baseUrl: string
  readonly routes: Registry<RouteDefinition>
  readonly overrides: Map<string, { response: ResponseDefinition; chain: string }>
  readonly syncRules: { cascade(requests: MockedRequest[], cascade: string[]): void }
  collection(name: string): Collection
  definedVariable(name: string): unknown
  templateData(request: MockedRequest): TemplateData
  routeContext(): RouteContext
}
