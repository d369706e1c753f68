import { readFileSync } from 'node:fs'
import { vitestConfig } from '../e2e/support/configs.js'
import { median, race, table, target, timed } from './measure.js'

// A page's clock ticks in tenths of a millisecond, so each sample is the mean of a few calls.
const COMMON = `import { expect, test } from 'vitest'
${median}
const ada = { id: 1, name: 'Ada' }
async function sample(samples, calls, run) {
  const times = []
  for (let index = 0; index < samples; index++) {
    const start = performance.now()
    for (let call = 0; call < calls; call++) await run(index * calls + call)
    times.push((performance.now() - start) / calls)
  }
  return median(times)
}
async function fetching() {
  const once = async () => expect(await (await fetch('/users/0')).json()).toEqual(ada)
  await sample(50, 1, once)
  return sample(300, 1, once)
}`

const BARE = `import { http, HttpResponse } from 'msw'
import { setupWorker } from 'msw/browser'
${COMMON}
test('bare', async () => {
  await setupWorker(http.get('/users/0', () => HttpResponse.json(ada))).start({ quiet: true })
  console.log('FIGURES', JSON.stringify({ 'fetch ms': await fetching() }))
}, 60000)`

// The mock that is fetched is the oldest, and so the last that matching comes to.
const OURS = `import { mockRequest } from 'mockproof'
${COMMON}
test('ours', async () => {
  const register = await sample(200, 5, (id) => mockRequest('user ' + id, { url: '/users/' + id, response: ada }))
  console.log('FIGURES', JSON.stringify({ 'fetch ms': await fetching(), 'mockRequest ms': register }))
}, 60000)`

export default async function runtime(createProject) {
  const config = vitestConfig('browser')
  const bare = createProject({
    'bare.test.js': BARE,
    'vitest.config.js': config.replace(/plugins: .*/, ''),
  })
  bare.copy('node_modules/msw/lib/mockServiceWorker.js', 'public/mockServiceWorker.js')
  const ours = createProject({
    'ours.test.js': OURS,
    'vitest.config.js': config,
    'contract.yaml': readFileSync(new URL('../e2e/behaviour/contract.yaml', import.meta.url)),
    'mockproof.config.json': { contracts: [{ source: 'contract.yaml', mode: 'error' }] },
  })
  const figures = async (project) => {
    const { ms: _, ...inPage } = await timed(project, 'vitest', 'run')
    return inPage
  }
  console.log('\nIn Chromium, through the service worker')
  const results = await race(
    { 'bare MSW, 1 handler': () => figures(bare), 'mockproof, 1,000 mocks': () => figures(ours) },
    5,
  )
  table(results)
  const [peer, own] = Object.values(results)
  target('await mockRequest(), in ms', own['mockRequest ms'], { most: 1 })
  target('mocked fetch ÷ bare MSW', own['fetch ms'] / peer['fetch ms'], { most: 1.2 })
}
