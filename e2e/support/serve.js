import { expect } from 'vitest'
import { request } from '../scenarios/suite.js'
import { CLI_COMMAND } from './source.js'

/** Starts `mockproof serve` on a free port: from the source, unless another `command` is given. */
export async function startServe(folder, flags = [], command = CLI_COMMAND) {
  const running = folder.start(...command, 'serve', '--port', '0', ...flags)
  await expect.poll(() => running.output).toMatch(/serving on http/)
  const [url] = /http:\S+/.exec(running.output)
  const send = (target, ...rest) => request([url + target, ...rest])
  return {
    running,
    url,
    send,
    manage: (method, target, ...rest) => send(`/__mockproof${target}`, method, ...rest),
  }
}
