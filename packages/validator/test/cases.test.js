import { readdirSync, readFileSync } from 'node:fs'
import { load } from 'js-yaml'
import { loadContract } from 'mockproof/validator'
import { describe, expect, test } from 'vitest'

const folder = new URL('cases/', import.meta.url)

describe.each(readdirSync(folder))('%s', (name) => {
  for (const { document, cases } of load(readFileSync(new URL(name, folder), 'utf8'))) {
    for (const { why, options, request, response, expect: outcome, at } of cases) {
      test(why, async () => {
        const contract = await loadContract(document, options)
        const verdict = response
          ? contract.checkResponse(request, response)
          : contract.checkRequest(request)
        expect(verdict.outcome).toBe(outcome)
        if (at) expect(verdict.findings.map((found) => found.at)).toContain(at)
      })
    }
  }
})
