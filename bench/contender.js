// One cold process: it loads a validator and the document, and judges a file of mocks.
import { readFileSync } from 'node:fs'

const [name, file, mocksFile] = process.argv.slice(2)
const read = (path) => JSON.parse(readFileSync(path, 'utf8'))
const headers = { 'content-type': 'application/json' }

async function mockproof(strict) {
  const { loadContract } = await import('../dist/validator.js')
  const contract = await loadContract(file, { strict })
  return ({ method, url, status, body }) =>
    contract.checkResponse({ method, url }, { status, headers, body }).outcome === 'failed'
}

const CONTENDERS = {
  'JSON.parse alone': () => read(file) && (() => false),
  mockproof: () => mockproof(false),
  'mockproof, strict': () => mockproof(true),
  async 'openapi-mock-validator'() {
    const { OpenAPIMockValidator } = await import('openapi-mock-validator')
    const validator = new OpenAPIMockValidator(read(file), { strict: false })
    await validator.init()
    return ({ method, url, status, body }) => {
      const match = validator.matchPath(url, method)
      return Boolean(match) && !validator.validateResponse(match.path, method, status, body).valid
    }
  },
  async 'openapi-pact-comparator'() {
    const { Comparator } = await import('@pactflow/openapi-pact-comparator')
    const document = read(file)
    // It refuses this path together with /compare/{basehead}.
    delete document.paths['/repos/{owner}/{repo}/compare/{base}...{head}']
    const comparator = new Comparator({ oas: document })
    return async ({ method, url, status, body }) => {
      const interaction = {
        description: url,
        request: { method, path: url },
        response: { status, headers, body },
      }
      const results = await Array.fromAsync(comparator.compare({ interactions: [interaction] }))
      return results.some(({ type, code }) => type === 'error' && code.startsWith('response'))
    }
  },
}

const fails = await CONTENDERS[name]()
const figures = { failed: 0, threw: 0 }
for (const mock of read(mocksFile)) {
  try {
    if (await fails(mock)) figures.failed++
  } catch {
    figures.threw++
  }
}
console.log('FIGURES', JSON.stringify({ MB: process.resourceUsage().maxRSS / 1024, ...figures }))
