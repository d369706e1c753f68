import { expect, test } from 'vitest'
import { INSTALLS, runVitest, userProject, vitestConfig } from './support/index.js'

// A project with the config, baseline, records, report and diff that 0.1.0 wrote on msw 2.
// They never change.
const create = (install, files) => userProject(install, files).copy('e2e/fixtures/released-0.1.0')

test.each(INSTALLS)(
  'on the %s install, a baseline of 0.1.0 accepts the faults that it did',
  async (install) => {
    const project = create(install, { 'vitest.config.js': vitestConfig('node') })
    const { code, output } = await runVitest(project)
    const { summary, notices } = project.report
    expect([code, summary, notices], output).toEqual([
      0,
      { passed: 1, failed: 0, warnings: 0, skipped: 3 },
      [],
    ])
  },
)

test('records of 0.1.0 get the verdicts that they had', async () => {
  const project = create('newest')
  await project.run('mockproof', 'check', 'stored/records.jsonl')
  expect(project.report).toMatchObject(JSON.parse(project.read('stored/report.json')))
})

test('a report of 0.1.0 is written in every format', async () => {
  const project = create('newest', {
    'format.js': `import { readFileSync } from 'node:fs'
      import * as formats from 'mockproof/reporter'
      const report = JSON.parse(readFileSync('stored/report.json', 'utf8'))
      console.log(Object.values(formats).filter((format) => format(report).includes('old shape')).length)
      console.log(formats.formatText(report))`,
  })
  const { stdout } = await project.run('node', 'format.js')
  expect(stdout).toMatch(/^6\n/)
  expect(stdout).toContain('2 mocks skipped: it is in the baseline (3 faults accepted)')
})

test.each([
  ['diff.json', []],
  ['diff-with-records.json', ['--records', 'stored/records.jsonl', '--base-url', '/api']],
])('a diff holds every field and value of the %s of 0.1.0', async (file, flags) => {
  const project = create('newest')
  const { code, stdout } = await project.run(
    'mockproof',
    'diff',
    'diff/before.yaml',
    'diff/after.yaml',
    '--format',
    'json',
    ...flags,
  )
  expect(code).toBe(1)
  expect(JSON.parse(stdout)).toMatchObject(JSON.parse(project.read(`stored/${file}`)))
})
