import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { assertOptions, UNMOCKED_POLICIES, type UnmockedPolicy } from '@mockproof/core'
import {
  assertMswRuns,
  Checker,
  loadConfig,
  withoutStack,
  WORKER_NAME,
  workerMiddleware,
} from '@mockproof/project'
import type { Plugin } from 'vitest/config'
import type { BrowserCommand, TestProject, Vitest } from 'vitest/node'
import { COMMAND } from '../protocol.ts'
import { ContractReporter } from './reporter.ts'
import { Supervisor } from './supervisor.ts'

export interface PluginOptions {
  /** The config file. The default is the nearest `mockproof.config.*`. */
  config?: string
  /** In browser mode, `false` intercepts fetch and XMLHttpRequest with no service worker. */
  serviceWorker?: boolean
  /** In place of the config's, for this project. */
  onUnmocked?: UnmockedPolicy
  /** List the mocks that passed, in place of counting them. */
  verbose?: boolean
}

const HERE = path.dirname(fileURLToPath(import.meta.url))

/** By our config's file. Vitest resolves its own config anew when it restarts. */
const supervisors = new WeakMap<Vitest['config'], Map<string | undefined, Promise<Supervisor>>>()
const byProject = new WeakMap<TestProject, Supervisor>()

const answer: BrowserCommand<[string], string> = ({ project }, line) =>
  byProject.get(project)!.answer(line)

async function supervisorFor(
  vitest: Vitest,
  project: TestProject,
  options: PluginOptions,
): Promise<Supervisor> {
  const config = await loadConfig(project.config.root, options.config)
  async function start(): Promise<Supervisor> {
    const supervisor = new Supervisor(await Checker.load(config))
    vitest.onClose(() => supervisor.close())
    vitest.config.reporters.push(new ContractReporter(vitest, supervisor, options.verbose ?? false))
    return supervisor
  }
  const known = supervisors.get(vitest.config) ?? new Map<string | undefined, Promise<Supervisor>>()
  if (!known.has(config.file)) supervisors.set(vitest.config, known.set(config.file, start()))
  return known.get(config.file)!
}

async function join(vitest: Vitest, project: TestProject, options: PluginOptions): Promise<void> {
  assertOptions('mockproof()', options, {
    config: 'string',
    serviceWorker: 'boolean',
    onUnmocked: UNMOCKED_POLICIES,
    verbose: 'boolean',
  })
  // Merging blob reports runs no tests, and must leave the shards' records alone.
  if (vitest.config.mergeReports) return
  const { browser, setupFiles } = project.config
  const setup = path
    .join(HERE, `vitest-setup-${browser.enabled ? 'browser' : 'node'}.js`)
    .replaceAll('\\', '/')
  if (!browser.enabled) assertMswRuns()
  const supervisor = await supervisorFor(vitest, project, options)
  const workerUrl = options.serviceWorker === false ? undefined : `/${WORKER_NAME}`
  supervisor.add({ project, workerUrl, onUnmocked: options.onUnmocked })
  byProject.set(project, supervisor)
  if (!setupFiles.includes(setup)) project.config.setupFiles = [setup, ...setupFiles]
}

/**
 * Intercepts requests in every test, and checks each mock against the contracts in the config.
 *
 * @example
 * export default defineConfig({ plugins: [mockproof()] })
 */
export function mockproof(options: PluginOptions = {}): Plugin {
  return {
    name: 'mockproof',
    apply: 'serve',
    config: ({ test }) => ({
      optimizeDeps: { exclude: ['mockproof'] },
      test: {
        browser: { commands: { [COMMAND]: answer } },
        // Left to Node, the setup file would run only for the first test file of each worker.
        ...(test?.server?.deps?.inline !== true && {
          server: { deps: { inline: [/mockproof\/dist\/vitest-setup-node\.js$/] } },
        }),
      },
    }),
    configResolved({ server }) {
      server.fs.allow.push(HERE)
    },
    configureServer({ middlewares }) {
      middlewares.use(workerMiddleware)
    },
    // oxlint-disable-next-line typescript/no-misused-promises -- Vitest awaits this hook.
    configureVitest: ({ vitest, project }) => join(vitest, project, options).catch(withoutStack),
  }
}
