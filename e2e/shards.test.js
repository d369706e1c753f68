import { renameSync } from 'node:fs'
import { expect, test } from 'vitest'
import { playwrightConfig, userProject, vitestConfig } from './support/index.js'

const RESPONSES = { a: { id: 1, name: 'Ada' }, b: { id: 1 }, c: { id: 1 }, d: [] }
const options = (name) => JSON.stringify({ url: '/users/:id', response: RESPONSES[name] })

const RUNNERS = {
  vitest: {
    command: ['vitest', 'run'],
    files: (name) => ({
      'vitest.config.js': vitestConfig('node'),
      [`${name}.test.js`]: `import { mockRequest } from 'mockproof'
        import { test } from 'vitest'
        test('${name}', async () => { await mockRequest('${name}', ${options(name)}); await fetch('/users/1') })`,
    }),
  },
  playwright: {
    command: ['playwright', 'test'],
    files: (name) => ({
      'playwright.config.js': playwrightConfig({ workers: 1 }),
      [`${name}.spec.js`]: `import { test } from 'mockproof/playwright'
        test('${name}', ({ mocks }) => mocks.mockRequest('${name}', ${options(name)}))`,
    }),
  },
}

test.each(Object.keys(RUNNERS))(
  'two shards of %s, merged, give the report of one run',
  async (runner) => {
    const { command, files } = RUNNERS[runner]
    const project = userProject('newest', {
      'mockproof.config.json': { contracts: [{ source: 'contract.yaml' }] },
    })
    project.copy('e2e/behaviour/contract.yaml', 'contract.yaml')
    for (const name of Object.keys(RESPONSES)) project.write(files(name))
    const reports = () =>
      ['report.json', 'contract-report.md'].map((name) => project.read(`.mockproof/${name}`))

    await project.run(...command)
    const whole = reports()
    expect(project.report.summary).toMatchObject({ passed: 1, failed: 3 })
    for (const shard of [1, 2]) {
      await project.run(...command, `--shard=${shard}/2`)
      expect(project.report.results).toHaveLength(2)
      renameSync(project.at('.mockproof/records'), project.at(`shard-${shard}`))
    }
    await project.run('mockproof', 'check', 'shard-2', 'shard-1')
    expect(reports()).toEqual(whole)
  },
)
