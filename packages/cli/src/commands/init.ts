import { existsSync } from 'node:fs'
import path from 'node:path'
import { showList, usageError } from '@mockproof/core'
import {
  Checker,
  type Config,
  CONFIG_NAMES,
  loadConfig,
  relativePath,
  resolveConfig,
  writeFileDeep,
} from '@mockproof/project'
import { printable } from '@mockproof/reporter'
import { isRemote } from '@mockproof/validator'
import { defineCommand } from '../command.ts'
import { CONTRACT_FLAGS } from '../contracts.ts'
import {
  findDependencies,
  findDocuments,
  findFile,
  findUnobservedMsw,
  repositoryAbove,
} from '../discover.ts'

const TWD_CONFIG = 'twd.config.json'

function vitestSteps(root: string): string {
  const file = findFile(root, ['vitest.config', 'vite.config'])
  return `${file ? `Add the plugin to ${file}` : 'Create vitest.config.mts with the plugin'}:

  import { mockproof } from 'mockproof/vitest'
  export default ${file ? 'defineConfig({ plugins: [mockproof()] })' : '{ plugins: [mockproof()] }'}`
}

const PLAYWRIGHT_STEPS = `In Playwright tests, change the import, and add ['mockproof/playwright/reporter'] to the reporters:

  import { expect, test } from 'mockproof/playwright'`

const OTHER_STEPS = `Start and stop mocking around each test, and run "npx mockproof check" after them:

  import { startMocking, stopMocking } from 'mockproof'
  beforeEach(() => startMocking())
  afterEach(() => stopMocking())`

function observeSteps(root: string): string[] {
  const places = findUnobservedMsw(root).map(
    ({ file, line }) => `${relativePath(root, file)}:${line}`,
  )
  if (places.length === 0) return []
  return [
    `This project starts MSW itself, in ${printable(showList(places, 5))}. To check those handlers, wrap the server or worker:

  import { observe } from 'mockproof'
  export const server = observe(setupServer(...handlers))`,
  ]
}

/** The documents of the project, or else the one that its repository has beside it. */
function findSources(root: string): string[] {
  const own = findDocuments(root)
  const repository = own.length === 0 ? repositoryAbove(root) : undefined
  if (repository === undefined) return own
  const beside = findDocuments(repository)
  if (beside.length <= 1) return beside
  // Some of them are likely those of services that this app never calls.
  const names = showList(beside.map((file) => relativePath('.', file)))
  throw usageError(
    `There is no OpenAPI document in this folder, and several in the repository: ${names}. Name one with --spec.`,
  )
}

async function nextSteps(root: string): Promise<string[]> {
  return [...(await runnerSteps(root)), ...observeSteps(root)]
}

async function runnerSteps(root: string): Promise<string[]> {
  const dependencies = await findDependencies(root)
  const usesVitest = dependencies.has('vitest') || findFile(root, ['vitest.config']) !== undefined
  const usesPlaywright =
    dependencies.has('@playwright/test') || findFile(root, ['playwright.config']) !== undefined
  const steps = [
    ...(usesVitest ? [vitestSteps(root)] : []),
    ...(usesPlaywright ? [PLAYWRIGHT_STEPS] : []),
  ]
  if (steps.length > 0) return steps
  if (dependencies.has('jest')) return [OTHER_STEPS]
  return [
    `No test runner was found. For Vitest: ${vitestSteps(root)}`,
    `For another runner: ${OTHER_STEPS}`,
  ]
}

async function findContracts(
  root: string,
  spec?: string,
  baseUrl?: string,
): Promise<Config['contracts']> {
  if (spec === undefined && existsSync(path.join(root, TWD_CONFIG))) {
    const { contracts } = await loadConfig(root, TWD_CONFIG)
    if (contracts.length > 0) return contracts
  }
  const sources = spec === undefined ? findSources(root) : [spec]
  if (sources.length === 0) {
    throw usageError(
      'There is no OpenAPI document in this folder or its repository. Name its file or URL with --spec.',
    )
  }
  return sources.map((source) => ({
    source: isRemote(source)
      ? source
      : relativePath(root, path.resolve(source)).replace(/^(?!\.\.\/)/, './'),
    baseUrl,
    mode: 'error',
  }))
}

export const init = defineCommand({
  summary: 'Find the documents and the test runner, write the config, and print the line to add.',
  operands: '',
  flags: {
    config: {
      value: 'FILE',
      description: 'The file to write. The default is mockproof.config.json.',
    },
    spec: {
      value: 'FILE',
      description: 'A document or its URL, in place of those that are found.',
    },
    'base-url': {
      ...CONTRACT_FLAGS['base-url'],
      description: 'The path prefix or URL that the app calls.',
    },
  },
  async run({ config: named, spec, 'base-url': baseUrl }, operands) {
    if (operands.length > 0) throw usageError(`Name a document with a flag: --spec ${operands[0]}`)
    const existing = (named === undefined ? CONFIG_NAMES : [named]).find((name) => existsSync(name))
    const file = existing ?? named ?? 'mockproof.config.json'
    const root = path.dirname(path.resolve(file))
    if (existing) {
      const blocks = [`${file} is there already, and is left as it is.`, ...(await nextSteps(root))]
      console.log(blocks.join('\n\n'))
      return 0
    }
    if (!/\.(?:json|ya?ml)$/.test(file))
      throw usageError('init writes JSON. Give --config a .json file.')

    const written = { version: 1, contracts: await findContracts(root, spec, baseUrl) } as const
    const { entries } = await Checker.load(resolveConfig(written, root))
    const $schema = './node_modules/mockproof/schema.json'
    writeFileDeep(file, `${JSON.stringify({ $schema, ...written }, undefined, 2)}\n`)
    const covered = entries.map(({ source, contract }) =>
      printable(`  ${source} covers ${contract.bases.join(', ')}`),
    )
    const blocks = [
      [`Wrote ${file}.`, ...covered, 'If the app calls another prefix, set "baseUrl" there.'].join(
        '\n',
      ),
      ...(await nextSteps(root)),
      'Runs write to .mockproof/. Add it to .gitignore.',
    ]
    console.log(blocks.join('\n\n'))
    return 0
  },
})
