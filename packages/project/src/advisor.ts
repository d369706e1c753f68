import path from 'node:path'
import {
  type Advice,
  type Decision,
  type MockRecord,
  type Provisions,
  type Webhook,
  type GenerateOptions,
  MockproofError,
  type PlannedMock,
  type Question,
  type RecordedRequest,
  showList,
} from '@mockproof/core'
import { setupIn, type SimulationSetup, Variables, variablesOf } from '@mockproof/simulation'
import { generateResponse, operationsNamed, unknownOperation } from '@mockproof/validator'
import type { Checker } from './checker/checker.ts'
import { decide } from './checker/decide.ts'
import { addSetup } from './config/check.ts'
import { Library } from './examples/library.ts'
import { sendWebhook } from './webhook.ts'

type Eventually<Methods extends Record<keyof Methods, (...parameters: never[]) => unknown>> = {
  [Name in keyof Methods]: (
    ...parameters: Parameters<Methods[Name]>
  ) => ReturnType<Methods[Name]> | Promise<ReturnType<Methods[Name]>>
}

const TOPICS = new Set<string>([
  'operation',
  'examples',
  'exampleTakes',
  'provisions',
  'vet',
  'webhook',
] satisfies (keyof Advice)[])

/** Answers the runtime's questions, so that no contract and no generator is in the page. */
export class Advisor implements Eventually<Advice> {
  readonly library: Library
  readonly #checker: Checker

  constructor(checker: Checker) {
    this.#checker = checker
    this.library = new Library(checker.entries, checker.config.root)
  }

  async answer([topic, ...parameters]: Question): Promise<unknown> {
    if (!TOPICS.has(topic))
      throw new MockproofError(
        'invalid-usage',
        'The page and the plugin are of two versions of mockproof. Start again.',
      )
    return Reflect.apply(this[topic], this, parameters) as unknown
  }

  operation(name: string, options: GenerateOptions): PlannedMock {
    const { entries } = this.#checker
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

  async examples(named: string | null): Promise<PlannedMock[]> {
    const shelves =
      named === null
        ? this.library.shelves()
        : [{ path: path.resolve(this.#checker.config.root, named) }]
    const examples = await this.library.load(shelves)
    if (examples.length > 0) return examples.map(({ mock }) => mock)
    const fix =
      named === null
        ? 'Name their folder, or set "examples" on a contract.'
        : 'Each is a .json file.'
    throw new MockproofError(
      'invalid-example',
      `There are no example files${named === null ? '' : ` in ${named}`}. ${fix}`,
    )
  }

  async provisions(setups: object[]): Promise<Provisions> {
    const { config, secrets } = this.#checker
    const configured = setupIn(config)
    const whole = setups.reduce<SimulationSetup>(
      (earlier, added) => addSetup(earlier, added, 'The setup of simulate()'),
      configured,
    )
    const variables = variablesOf(whole)
    for (const secret of new Variables(whole, process.env).secrets) secrets.add(secret)
    const examples: [string, PlannedMock[]][] = []
    for (const simulation of whole.simulations ?? []) {
      const own = await this.library.load(this.library.shelvesOf(simulation))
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

  vet(raw: MockRecord): Decision {
    const { record, judgement } = this.#checker.admit(raw)
    return decide(record, judgement)
  }

  webhook(webhook: Webhook): Promise<number> {
    return sendWebhook(webhook)
  }

  exampleTakes(file: string, request: RecordedRequest): boolean {
    return this.library.get(file)?.takes(request) ?? false
  }
}
