export { type Service, simulate, type Simulations } from '@mockproof/runtime/simulating'
export type {
  ChainDefinition,
  ChainExecution,
  RouteContext,
  RouteDefinition,
  SimulationDefinition,
  SimulationSetup,
  StageDefinition,
  SyncExecution,
  SyncHealth,
  SyncRuleDefinition,
} from '@mockproof/simulation'
