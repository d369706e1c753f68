import { playwright } from '@vitest/browser-playwright'
import { mockproof } from 'mockproof/vitest'

const launchOptions = JSON.parse(process.env.LAUNCH_OPTIONS)
const include = ['vitest.test.js']

const inNode = (environment) => ({
  plugins: [mockproof()],
  test: { name: environment, environment, include },
})

const inBrowser = (name, options) => ({
  plugins: [mockproof(options)],
  test: {
    include,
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
