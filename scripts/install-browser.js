import { spawnSync } from 'node:child_process'
import { findChromium } from './browser.js'

function run(command, timeout) {
  console.log(`Getting a browser: ${command}`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  const { status, stdout, stderr } = spawnSync(command, {
    shell: true,
    encoding: 'utf8',
    timeout,
    env,
  })
  if (status !== 0)
    console.log(`That failed:\n${(stdout + stderr).trim().split('\n').slice(-3).join('\n')}`)
}

if (!findChromium()) run('playwright install chromium', 120_000)
for (const name of ['chromium-headless-shell', 'chromium']) {
  if (findChromium() || process.getuid?.() !== 0) break
  run(`apt-get update -qq && apt-get install -y -qq --no-install-recommends ${name}`, 300_000)
}
if (!findChromium()) {
  console.error('There is no Chromium. Install one on PATH, or name it in CHROMIUM_PATH.')
  process.exit(1)
}
