import { table, target, timed } from './measure.js'

const SHARDS = 4
const RECORDS = 100_000

const PEAK = `process.on('exit', () =>
  console.log('FIGURES', JSON.stringify({ MB: process.resourceUsage().maxRSS / 1024 })))`

/** No two are alike, so each is a result of its own. One in twenty has drifted. */
function record(index) {
  const file = `src/${Math.floor(index / 100)}.test.ts`
  const body = { id: index, ...(index % 20 > 0 && { name: `User ${index}` }) }
  return {
    version: 1,
    kind: 'served',
    alias: 'getUser',
    request: { method: 'GET', url: `http://localhost:3000/users/${index}`, headers: {} },
    response: { status: 200, headers: { 'content-type': 'application/json' }, body },
    test: { file, name: `shows the user ${index}`, id: String(index % 100) },
    location: { file, line: (index % 100) + 1, column: 9 },
  }
}

export default async function records(createProject) {
  const project = createProject({
    'peak.js': PEAK,
    'mockproof.config.json': { contracts: [{ source: 'contract.yaml' }] },
  }).copy('e2e/behaviour/contract.yaml', 'contract.yaml')
  const each = RECORDS / SHARDS
  const shards = Array.from({ length: SHARDS }, (_, shard) => {
    const lines = Array.from({ length: each }, (_, at) => JSON.stringify(record(shard * each + at)))
    project.write({ [`shard-${shard}/records.jsonl`]: `${lines.join('\n')}\n` })
    return `shard-${shard}`
  })
  console.log(`\n${RECORDS} records in ${SHARDS} shards, merged and checked`)
  const bin = '../node_modules/mockproof/dist/bin.js'
  const figures = await timed(project, 'node', '--import', './peak.js', bin, 'check', ...shards)
  if (project.report.results.length !== RECORDS) throw new Error('Some records have no result.')
  table({ 'mockproof check': figures })
  target('peak MB', figures.MB, { most: 300 })
}
