export type { ManualStart } from './chains/chains.ts'
export type { ChainExecution } from './chains/execution.ts'
export { setupSlips } from './check.ts'
export type {
  ChainDefinition,
  Draft,
  ProfileDefinition,
  RouteDefinition,
  SimulationDefinition,
  SimulationSetup,
  SyncRuleDefinition,
  VariableEntry,
} from './definitions.ts'
export { functionSlips } from './functions.ts'
export { type Identified, type Roster, unknownName } from './names.ts'
export { reshapes } from './pipeline/pipeline.ts'
export type { StageDefinition } from './pipeline/stages.ts'
export { matcherFor, patternsFor, respond, statusOf } from './routes.ts'
export { mergeSetups, setupIn, toVariable, variablesOf } from './setup.ts'
export type { Preview, Sample, Simulation } from './simulation.ts'
export type { Collection } from './state/collection.ts'
export type { SyncExecution } from './sync/delivery.ts'
export type { SyncHealth } from './sync/health.ts'
export { type ResolvedVariable, secretsOf, Variables } from './variables.ts'
export { World } from './world.ts'
/** @public */
export type { RouteContext } from './definitions.ts'
