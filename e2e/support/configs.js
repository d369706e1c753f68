/** A Vitest config with the plugin. `place` is an environment, or `browser`. */
export function vitestConfig(place, { plugin = {}, test = {}, vite = {} } = {}) {
  const browser = `browser: {
    enabled: true, headless: true, screenshotFailures: false, instances: [{ browser: 'chromium' }],
    provider: (await import('@vitest/browser-playwright')).playwright({
      launchOptions: JSON.parse(process.env.LAUNCH_OPTIONS),
    }),
  }`
  return `import { mockproof } from 'mockproof/vitest'
export default {
  ...${JSON.stringify(vite)},
  plugins: [mockproof(${JSON.stringify(plugin)})],
  test: { ...${JSON.stringify(test)}, ${place === 'browser' ? browser : `environment: '${place}'`} },
}`
}

/** A Playwright config. Our reporter is in it unless `reporter` says otherwise. */
export function playwrightConfig({
  use = {},
  reporter = [['mockproof/playwright/reporter']],
  ...rest
} = {}) {
  return `export default {
  testMatch: '*.spec.js',
  fullyParallel: true,
  workers: 2,
  ...${JSON.stringify(rest)},
  reporter: ${JSON.stringify([['dot'], ['json', { outputFile: 'results.json' }], ...reporter])},
  use: { ...${JSON.stringify(use)}, launchOptions: JSON.parse(process.env.LAUNCH_OPTIONS) },
}`
}
