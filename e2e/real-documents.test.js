import { expect, test } from 'vitest'
import { lineOf, runVitest, userProject, vitestConfig } from './support/index.js'

const EXAMPLES = 'node_modules/@readme/oas-examples'

const TESTS = `import { mockRequest } from 'mockproof'
import { expect, test } from 'vitest'

const pet = { id: 7, name: 'Rex', photoUrls: [], category: { id: 1, name: 'Dogs' }, status: 'sold' }
const station = {
  id: 'efdbb9d1-02c2-4bc3-afb7-6788d8782b1e',
  name: 'Berlin Hbf',
  address: 'Europaplatz 1',
  country_code: 'DE',
}
const links = { self: 'https://api.example.com/stations' }

async function served(url) {
  expect(navigator.serviceWorker.controller.scriptURL).toContain('mockServiceWorker.js')
  const response = await fetch(url, { headers: { authorization: 'Bearer a', api_key: 'b' } })
  expect(response.status).toBe(200)
}

test('right', async () => {
  await mockRequest('pet', { url: '/v2/pet/:id', response: pet })
  await mockRequest('stations', { url: '/trains/stations', response: { data: [station], links } })
  await served('/v2/pet/7')
  await served('/trains/stations')
})

for (const [title, fault] of [
  ['renamed', { photoUrls: undefined, photo_urls: [], country_code: undefined, countryCode: 'DE' }],
  ['retyped', { name: 7 }],
  ['missing', { name: undefined }],
]) {
  const { country_code, countryCode, ...ofPet } = fault
  const { photoUrls, photo_urls, ...ofStation } = fault
  test(title + ' pet', async () => {
    await mockRequest('drifted pet', { url: '/v2/pet/:id', response: { ...pet, ...ofPet } })
    await served('/v2/pet/7')
  })
  test(title + ' station', async () => {
    const response = { data: [{ ...station, ...ofStation }], links }
    await mockRequest('drifted stations', { url: '/trains/stations', response })
    await served('/trains/stations')
  })
}
`

test('Petstore and Train Travel mocks are judged through the real service worker', async () => {
  const project = userProject('newest', {
    'vitest.config.js': vitestConfig('browser'),
    'real.test.js': TESTS,
    'mockproof.config.json': {
      contracts: [
        { source: 'petstore.json', mode: 'error' },
        { source: 'train-travel.yaml', baseUrl: '/trains', mode: 'error' },
      ],
    },
  })
  project.copy(`${EXAMPLES}/3.0/json/petstore.json`, 'petstore.json')
  project.copy(`${EXAMPLES}/3.1/yaml/train-travel.yaml`, 'train-travel.yaml')
  const { tests } = await runVitest(project)

  const failure = (alias, text) => ({
    status: 'failed',
    errors: [
      expect.toSatisfy(
        (error) => error.includes(text) && error.includes(lineOf(project, 'real.test.js', alias)),
      ),
    ],
  })
  expect(tests).toEqual({
    right: { status: 'passed', errors: [] },
    'renamed pet': failure(
      'drifted pet',
      'response.photo_urls: not in the contract. Did you mean "photoUrls"?',
    ),
    'retyped pet': failure('drifted pet', 'response.name: expected string; got 7'),
    'missing pet': failure('drifted pet', 'response.name: missing required property'),
    'renamed station': failure(
      'drifted stations',
      'response.data[0].countryCode: not in the contract. Did you mean "country_code"?',
    ),
    'retyped station': failure('drifted stations', 'response.data[0].name: expected string; got 7'),
    'missing station': failure(
      'drifted stations',
      'response.data[0].name: missing required property',
    ),
  })
  expect(project.report.summary).toEqual({ passed: 2, failed: 6, warnings: 0, skipped: 0 })
})
