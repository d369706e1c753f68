import type { JsonObject } from '@mockproof/core'
import type {
  ChainExecution,
  Collection,
  ManualStart,
  Preview,
  ResolvedVariable,
  Sample,
  SimulationSetup,
  SyncExecution,
  SyncHealth,
  World,
} from '@mockproof/simulation'
import { rethrowAt } from '../mocks/planned.ts'
import { type Running, starterFor } from '../simulating/running.ts'
import { errorAt } from '../trace.ts'
import { currentScope, registering } from './current-session.ts'

/** Each item is named by its `id` or its `name`. */
interface Switches {
  enable(name: string): void
  disable(name: string): void
}

/** One simulated service, for as long as the test that asked for it. */
export interface Service {
  collection<Item extends object = JsonObject>(name: string): Collection<Item>
  /** Each variable with its value and the scope that it comes from. Secrets are masked. */
  variables(): Record<string, ResolvedVariable>
  routes: Switches
  pipeline: Switches & { reorder(names: readonly string[]): void }
  /** Runs a sample response through the pipeline, and gives the output of each stage. */
  preview(sample?: Sample): Preview
  chains: Switches & {
    trigger(name: string, start?: ManualStart): ChainExecution
    cancel(executionId: string): ChainExecution
    /** Newest first. */
    executions(): ChainExecution[]
  }
  syncRules: Switches & {
    retry(executionId: string): SyncExecution
    /** Newest first. */
    executions(): SyncExecution[]
    health(): SyncHealth
  }
}

/** The simulations of whichever test is running. */
export interface Simulations {
  get(name: string): Service
  now(): Date
  /** Moves the clock on, and settles once all that fell due has happened. */
  advance(milliseconds: number): Promise<void>
  /** With no name, no profile is active. */
  useProfile(name?: string): void
  /** Back to the seed data, as at the start of a test. */
  reset(): void
}

function currentWorld(): World {
  const running = currentScope().simulations.running as Running | undefined
  if (running) return running.world
  throw errorAt(
    {},
    'invalid-usage',
    'This test has no simulations. Call simulate() in it, or in beforeEach or beforeAll.',
  )
}

const SIMULATIONS: Simulations = {
  get(name) {
    const simulation = currentWorld().get(name)
    const { routes, pipeline, chains, syncRules, world } = simulation
    return {
      routes,
      pipeline,
      chains,
      syncRules,
      collection: (collection) => simulation.collection(collection),
      preview: (sample) => simulation.preview(sample),
      variables: () => world.variables.resolve(simulation.name),
    }
  },
  now: () => new Date(currentWorld().clock.now),
  advance: (milliseconds) => currentWorld().clock.advance(milliseconds),
  useProfile: (name) => currentWorld().variables.useProfile(name),
  reset: () => currentScope().simulations.restart(),
}

/**
 * Gives the controls of the config's simulations. A `setup` adds to those, and starts all afresh.
 *
 * @example
 * const simulations = await simulate({ clock: 'manual' })
 * await simulations.advance(5000)
 * expect(simulations.get('orders').collection('orders').get(1)).toMatchObject({ status: 'approved' })
 */
export async function simulate(setup?: SimulationSetup): Promise<Simulations> {
  await registering(simulate, async ({ simulations, context, work }, trace) => {
    if (!setup && simulations.running) return
    const setups = [...(simulations.starter?.setups ?? []), ...(setup ? [setup] : [])]
    await work
      .track(starterFor(context.rpc, setups, trace))
      .then((starter) => simulations.restart(starter))
      .catch(rethrowAt(trace))
  })
  return SIMULATIONS
}
