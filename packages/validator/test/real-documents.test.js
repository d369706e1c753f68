import { readdirSync } from 'node:fs'
import path from 'node:path'
import { LoadedContract } from '@mockproof/validator'
import { loadContract } from 'mockproof/validator'
import { expect, test } from 'vitest'
import { ROOT } from '../../../e2e/support/index.js'

const folder = path.join(ROOT, 'node_modules/@readme/oas-examples')
const documents = readdirSync(folder, { recursive: true }).filter((name) =>
  /^\d\.\d.*\.(?:json|ya?ml)$/.test(name),
)

test('there are documents of every version', () => {
  expect([...new Set(documents.map((name) => name.slice(0, 3)))]).toEqual(
    expect.arrayContaining(['2.0', '3.0', '3.1']),
  )
})

test.each(documents)('%s gives a verdict on a mock of each of its operations', async (name) => {
  const file = path.join(folder, name)
  const contract = await loadContract(file, { baseUrl: '/' })
  const { api } = await LoadedContract.load(file)
  const headers = { 'content-type': 'application/json' }
  for (const operation of api.operations) {
    const request = {
      method: operation.method,
      url: operation.path.replaceAll(/\{[^}]*\}/g, '1'),
      headers,
    }
    const statuses = Array.from(
      operation.responses().keys(),
      (key) => Number(key.replaceAll('X', '0')) || 200,
    )
    for (const body of [undefined, null, 'text', [{ id: 1 }], { id: 1, name: 'a', tags: [{}] }]) {
      const verdicts = statuses.map((status) =>
        contract.checkResponse(request, { status, headers, body }),
      )
      for (const verdict of [...verdicts, contract.checkRequest({ ...request, body })]) {
        expect(verdict.operation, JSON.stringify(verdict)).toBeDefined()
      }
    }
  }
})
