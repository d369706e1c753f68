import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { loadContract } from '../dist/validator.js'
import { ROOT } from '../e2e/support/folder.js'
import { generateAll } from '../e2e/support/generated.js'
import { GITHUB } from './github.js'
import { table, target } from './measure.js'

const EXAMPLES = path.join(ROOT, 'node_modules/@readme/oas-examples')

async function measure(files, edit = (_, value) => value) {
  const all = []
  const start = performance.now()
  for (const file of files) {
    const document = JSON.parse(readFileSync(file, 'utf8'), edit)
    all.push(...generateAll(await loadContract(document, { baseUrl: '/' }), document))
  }
  const amount = (outcome) => all.filter((one) => one.outcome === outcome).length
  return {
    responses: all.length,
    valid: amount('valid'),
    refused: amount('refused'),
    invalid: amount('invalid'),
    ms: performance.now() - start,
  }
}

export default async function generate() {
  const samples = readdirSync(EXAMPLES, { recursive: true })
    .filter((name) => /^\d\.\d\/json\/[^/]+\.json$/.test(name))
    .map((name) => path.join(EXAMPLES, name))
  console.log('\nA body for every JSON response, checked in strict mode')
  const results = {
    GitHub: await measure([GITHUB]),
    'GitHub, without its examples': await measure([GITHUB], (key, value) =>
      /^examples?$/.test(key) && !value?.type ? undefined : value,
    ),
    '@readme/oas-examples': await measure(samples),
  }
  table(results)
  const total = (key) => results.GitHub[key] + results['@readme/oas-examples'][key]
  target('% valid', (total('valid') * 100) / total('responses'), { least: 99 })
  target('invalid, with no error', total('invalid'), { most: 0 })
}
