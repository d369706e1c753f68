import { playwright } from '@vitest/browser-playwright'
import { mockproof } from 'mockproof/vitest'
import { defineConfig } from 'vitest/config'
import { launchOptions } from '../scripts/browser.js'

export default defineConfig({
  plugins: [mockproof()],
  test: {
    include: ['src/*.test.jsx'],
    setupFiles: ['src/test-setup.js'],
    testTimeout: 120_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'jsdom', environment: 'jsdom' } },
      {
        extends: true,
        optimizeDeps: { include: ['react', 'react/jsx-dev-runtime', '@testing-library/react'] },
        test: {
          name: 'browser',
          browser: {
            enabled: true,
            headless: true,
            provider: playwright({ launchOptions: launchOptions() }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
})
