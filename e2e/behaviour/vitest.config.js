import { playwright } from '@vitest/browser-playwright'
import { mockproof } from 'mockproof/vitest'

const launchOptions = JSON.parse(process.env.LAUNCH_OPTIONS)
const shared = {
  include: ['vitest.test.js'],
  testTimeout: 120_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 60_000 } },
}

const inNode = (environment) => ({
  plugins: [mockproof()],
  test: { ...shared, name: environment, environment },
})

const inBrowser = (name, options) => ({
  plugins: [mockproof(options)],
  test: {
    ...shared,
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions }),
      instances: [{ browser: 'chromium', name }],
    },
  },
})

export default {
  test: {
    projects: [
      ...['node', 'jsdom', 'happy-dom'].map(inNode),
      inBrowser('service-worker'),
      inBrowser('no-worker', { serviceWorker: false }),
    ],
  },
}
