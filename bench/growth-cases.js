// Runs one case of growth.js at one size, in a process of its own, and prints how long the work took.
import { writeFileSync } from 'node:fs'
import { startMocking, stopMocking, mockRequest } from 'mockproof'
import { simulate } from 'mockproof/simulation'

const many = (length, make) => Array.from({ length }, (_, index) => make(index))
const text = { type: 'string' }
const listOf = (items) => ({ type: 'array', items })

/** Each gives the schema of `GET /items/{id}`, more of the config, and the work to time. */
const CASES = {
  tokens: (size) => ({
    schema: listOf({ properties: { name: text, pushToken: text } }),
    work: () =>
      mock(many(size, (n) => ({ name: `Device ${n}`, pushToken: `push-token-${n}-0123456789` }))),
  }),
  exceptions: (size) => ({
    schema: text,
    config: { exceptions: many(size, (n) => ({ path: `/items/${n}`, reason: 'Known' })) },
    work: () => Promise.all(many(size, (n) => mock({}, n))),
  }),
  variables: (size) => ({
    schema: listOf(text),
    config: {
      variables: many(size, (n) => ({
        key: `KEY_${n}`,
        value: `secret-${n}-0123456789`,
        isSecret: true,
      })),
    },
    async work() {
      await simulate({ simulations: [{ name: 'a', routes: [] }] })
      await mock(many(size, (n) => `It is secret-${n}-0123456789.`))
    },
  }),
  unions: (size) => ({
    schema: listOf({
      oneOf: many(20, (n) => ({
        required: ['kind'],
        properties: { kind: { const: n }, id: text, [`own${n}`]: text },
      })),
    }),
    work: () => mock(many(size, (n) => ({ kind: n % 20, id: String(n) }))),
  }),
  'data URL': (size) => ({
    schema: {
      properties: { image: { ...text, format: 'uri' }, link: { ...text, format: 'uri-reference' } },
    },
    work() {
      const url = `data:image/png;base64,${'iVBO+w0/'.repeat(size / 8)}`
      return mock({ image: url, link: url })
    },
  }),
}

const mock = (response, id = 1) => mockRequest(`item${id}`, { url: `/items/${id}`, response })

const [name, size] = process.argv.slice(2)
const { schema, config, work } = CASES[name](Number(size))
const responses = { 200: { content: { 'application/json': { schema } } } }
writeFileSync(
  'api.json',
  JSON.stringify({ openapi: '3.1.0', paths: { '/items/{id}': { get: { responses } } } }),
)
writeFileSync(
  'mockproof.config.json',
  JSON.stringify({ contracts: [{ source: 'api.json', mode: 'error' }], ...config }),
)

// Loading the package's code takes the same time at any size, and would hide the growth.
writeFileSync('empty.json', '{ "contracts": [] }')
await startMocking({ config: 'empty.json' })
await stopMocking()

const start = performance.now()
await startMocking()
await work()
await stopMocking()
const figures = { work: performance.now() - start, MB: process.resourceUsage().maxRSS / 1024 }
console.log(`FIGURES ${JSON.stringify(figures)}`)
