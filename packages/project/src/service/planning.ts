import path from 'node:path'
import {
  type GenerateOptions,
  MockproofError,
  type PlannedMock,
  showList,
  type SimulationInputs,
} from '@mockproof/core'
import { setupIn, type SimulationSetup, Variables, variablesOf } from '@mockproof/simulation'
import { generateResponse, operationsNamed, unknownOperation } from '@mockproof/validator'
import type { Checker } from '../checker/checker.ts'
import { addSetup } from '../config/check.ts'
import type { ExampleStore } from '../examples/example-store.ts'

/** The mock for `mockOperation`: the operation's URLs, and a response made from its contract. */
export function planOperation(
  { entries }: Checker,
  name: string,
  options: GenerateOptions,
): PlannedMock {
  const found = entries.flatMap((entry) =>
    operationsNamed(entry.contract.api, entry.contract.bases, name)
      .slice(0, 1)
      .map((operation) => ({ ...entry, operation })),
  )
  const [first] = found
  if (!first)
    throw unknownOperation(
      entries.map(({ contract }) => contract.api),
      name,
    )
  const patterns = found.map(({ contract, operation }) => contract.patternsOf(operation))
  if (found.some(({ source }) => source !== first.source)) {
    const names = found.map(
      ({ source, operation }, index) =>
        `"${operation.method} ${patterns[index]!.urls[0]}" of ${source}`,
    )
    throw new MockproofError(
      'unknown-operation',
      `"${name}" is in several contracts. Name one by its whole path: ${showList(names)}.`,
    )
  }
  return {
    alias: name,
    method: first.operation.method,
    urls: patterns.flatMap(({ urls }) => urls),
    except: patterns.flatMap(({ except }) => except),
    ...generateResponse(first.contract.document, first.operation, options),
  }
}

/** The mocks for `mockExamples`. */
export async function planExamples(
  { config }: Checker,
  store: ExampleStore,
  named: string | null,
): Promise<PlannedMock[]> {
  const examples = await store.load(
    named === null ? store.sources() : [{ path: path.resolve(config.root, named) }],
  )
  if (examples.length > 0) return examples.map(({ mock }) => mock)
  const message =
    named === null
      ? 'There are no example files. Name their folder, or set "examples" on a contract.'
      : `There are no example files in ${named}. Each is a .json file.`
  throw new MockproofError('invalid-example', message)
}

/** Checks the setups of `simulate()`, and gathers what they need from files and the environment. */
export async function simulationInputs(
  { config, secrets }: Checker,
  store: ExampleStore,
  setups: object[],
): Promise<SimulationInputs> {
  const configured = setupIn(config)
  const whole = setups.reduce<SimulationSetup>(
    (earlier, added) => addSetup(earlier, added, 'The setup of simulate()'),
    configured,
  )
  const variables = variablesOf(whole)
  for (const secret of new Variables(whole, process.env).secrets) secrets.add(secret)
  const examples: [string, PlannedMock[]][] = []
  for (const simulation of whole.simulations ?? []) {
    const own = await store.load(store.sourcesOf(simulation))
    examples.push([simulation.name, own.map(({ mock }) => mock)])
  }
  return {
    configured,
    environment: Object.fromEntries(
      variables.flatMap(({ env }) => (env === undefined ? [] : [[env, process.env[env]]])),
    ),
    examples: Object.fromEntries(examples),
  }
}
