import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import path from 'node:path'
import { Folder } from '../e2e/support/folder.js'
import { fromTarball } from '../e2e/support/install.js'

const ALL = [
  'runtime',
  'validator',
  'suite',
  'playwright',
  'records',
  'diff',
  'generate',
  'serve',
  'sweep',
]
const chosen = process.argv.slice(2).filter((name) => name !== '--')
if (!chosen.every((name) => ALL.includes(name))) {
  console.error(`Usage: npm run bench [${ALL.join('] [')}]`)
  process.exit(2)
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores. Each figure is a median.`)
const base = realpathSync(mkdtempSync(path.join(tmpdir(), 'mockproof-bench-')))
try {
  const install = await fromTarball(base)
  for (const name of chosen.length > 0 ? chosen : ALL) {
    const { default: run } = await import(`./${name}.js`)
    await run((files) => Folder.inInstall(install, files))
  }
} finally {
  rmSync(base, { recursive: true, force: true })
}
