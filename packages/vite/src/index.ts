import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { assertOptions } from '@mockproof/core'
import {
  CheckerService,
  loadConfig,
  withoutStack,
  WORKER_NAME,
  workerMiddleware,
} from '@mockproof/project'
import type { Plugin } from 'vite'
import { ENTRY } from './protocol.ts'
import { DevChecker } from './server/dev-checker.ts'
import { findMocksModule, invalidateMocks } from './server/mocks-module.ts'

export interface DevOptions {
  /** The module that calls `mockRequest`. The default is `src/mocks.ts` or the like. */
  mocks?: string
  /** The config file. The default is the nearest `mockproof.config.*`. */
  config?: string
  /** `false` leaves the panel out of the page. */
  panel?: boolean
  /** Write records, for `mockproof check`. */
  records?: boolean
}

const HERE = path.dirname(fileURLToPath(import.meta.url))

// Vite holds the socket's messages until an updated module has run, and the mocks module may be
// waiting for one of them. So what is updated is this module, which only knows how to load that one.
const LOADER = '/@mockproof/mocks'

function loaderCode(mocks: string | undefined): string {
  return `export const load = async () => ${mocks === undefined ? '({})' : `import(${JSON.stringify(mocks)})`}`
}

function entryCode(options: object): string {
  return `import { start } from ${JSON.stringify(path.join(HERE, 'vite-client.js').replaceAll('\\', '/'))}
import { load } from '${LOADER}'
const run = start(import.meta.hot, ${JSON.stringify(options)})
run(load)
import.meta.hot.accept('${LOADER}', (loader) => loader && run(loader.load))`
}

/**
 * Runs the app on a module of mocks in development, and checks them as it runs.
 *
 * @example
 * export default defineConfig({ plugins: [mockproof({ mocks: 'src/mocks.ts' })] })
 */
export function mockproof(options: DevOptions = {}): Plugin {
  let dev: DevChecker
  let mocks: string | undefined
  let base = '/'
  return {
    name: 'mockproof:dev',
    // Vitest reads the same config file, and has a plugin of its own.
    apply: (_, { command, isPreview }) =>
      command === 'serve' && !isPreview && !process.env['VITEST'],
    config: () => ({ optimizeDeps: { exclude: ['mockproof'], include: ['msw', 'msw/browser'] } }),
    configResolved(config) {
      base = config.base
      config.server.fs.allow.push(HERE)
    },
    async configureServer(server) {
      const { root } = server.config
      try {
        assertOptions('mockproof()', options, {
          mocks: 'string',
          config: 'string',
          panel: 'boolean',
          records: 'boolean',
        })
        mocks = findMocksModule(root, options.mocks)
        const config = await loadConfig(root, options.config)
        const storesRecords = options.records ?? false
        dev = new DevChecker(
          server,
          await CheckerService.load(config, { isLive: true, storesRecords }),
        )
      } catch (error) {
        withoutStack(error)
      }
      server.middlewares.use(workerMiddleware)
    },
    resolveId: (id) => (id === ENTRY || id === LOADER ? id : undefined),
    load(id) {
      if (id === LOADER) return loaderCode(mocks)
      if (id !== ENTRY) return undefined
      return entryCode({
        settings: dev.settings,
        workerUrl: `/${WORKER_NAME}`,
        panel: options.panel ?? true,
      })
    },
    transformIndexHtml: () => [
      {
        tag: 'script',
        attrs: { type: 'module', src: base + ENTRY.slice(1) },
        injectTo: 'head-prepend',
      },
    ],
    hotUpdate({ modules, timestamp }) {
      if (this.environment.name !== 'client' || mocks === undefined) return
      if (invalidateMocks(this.environment.moduleGraph, mocks, modules, timestamp))
        dev.forgetPrinted()
    },
  }
}
