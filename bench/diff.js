import { GITHUB } from './github.js'
import { race, table, target, timed } from './measure.js'

const [OLD, NEW] = ['ghes-3.17', 'ghes-3.19'].map((name) => GITHUB.replace('api.github.com', name))
const PARSE =
  "for (const file of process.argv.slice(1)) JSON.parse(require('fs').readFileSync(file, 'utf8'))"

export default async function diff(createProject) {
  const project = createProject()
  async function compare(before, after) {
    const start = performance.now()
    const { stdout } = await project.run('mockproof', 'diff', before, after, '--format', 'json')
    return { ms: performance.now() - start, changes: JSON.parse(stdout).changes.length }
  }
  console.log('\nGitHub Enterprise Server 3.17 against 3.19, in a cold process')
  const results = await race(
    {
      'parsing both': () => timed(project, 'node', '-e', PARSE, OLD, NEW),
      'mockproof diff': () => compare(OLD, NEW),
    },
    5,
  )
  table(results)
  target('diff ÷ parsing', results['mockproof diff'].ms / results['parsing both'].ms, { most: 5 })
  target(
    "changes in GitHub's description against itself",
    (await compare(GITHUB, GITHUB)).changes,
    { most: 0 },
  )
}
