import { defineConfig } from 'vitest/config'
import { SOURCE_FILES } from './e2e/support/source.js'

// Tests import the public entries by name, as users do, and get their source.
const alias = Array.from(SOURCE_FILES, ([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: file,
}))

// The tests start the same few programs hundreds of times.
const env = { NODE_COMPILE_CACHE: `${import.meta.dirname}/node_modules/.cache/node` }

// A limit is there to end a hang. It is far above what a busy machine needs.
const limits = { testTimeout: 180_000, hookTimeout: 60_000, expect: { poll: { timeout: 60_000 } } }

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        resolve: { alias },
        test: { name: 'unit', env, include: ['packages/*/test/**/*.test.js'], ...limits },
      },
      {
        test: {
          name: 'e2e',
          env,
          include: ['e2e/*.test.js'],
          globalSetup: 'e2e/support/install.js',
          ...limits,
        },
      },
    ],
  },
})
