import path from 'node:path'
import { expect } from 'vitest'
import { request } from '../scenarios/suite.js'
import { ROOT } from './folder.js'

/** Starts `mockproof serve` on a free port: the checkout's build, unless another `command` is given. */
export async function startServe(
  folder,
  flags = [],
  command = [process.execPath, path.join(ROOT, 'dist/bin.js')],
) {
  const running = folder.start(...command, 'serve', '--port', '0', ...flags)
  await expect.poll(() => running.output, { timeout: 20_000 }).toMatch(/serving on http/)
  const [url] = /http:\S+/.exec(running.output)
  const send = (target, ...rest) => request([url + target, ...rest])
  return {
    running,
    url,
    send,
    manage: (method, target, ...rest) => send(`/__mockproof${target}`, method, ...rest),
  }
}
