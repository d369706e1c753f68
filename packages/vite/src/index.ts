import path from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  Checker,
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

function entryCode(options: object, mocks: string | undefined): string {
  const client = JSON.stringify(path.join(HERE, 'vite-client.js').replaceAll('\\', '/'))
  const file = JSON.stringify(mocks)
  const start = `import { start } from ${client}\nconst run = start(import.meta.hot, ${JSON.stringify(options)})\n`
  return mocks === undefined
    ? `${start}run({})`
    : `${start}run(import(${file}))\nimport.meta.hot.accept(${file}, run)`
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
        mocks = findMocksModule(root, options.mocks)
        dev = new DevChecker(
          server,
          await Checker.load(await loadConfig(root, options.config)),
          options.records ?? false,
        )
      } catch (error) {
        withoutStack(error)
      }
      server.middlewares.use(workerMiddleware)
    },
    resolveId: (id) => (id === ENTRY ? id : undefined),
    load(id) {
      if (id !== ENTRY) return undefined
      return entryCode(
        { settings: dev.settings, workerUrl: `/${WORKER_NAME}`, panel: options.panel ?? true },
        mocks,
      )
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
