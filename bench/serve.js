import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { Agent, request } from 'node:http'
import path from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { ROOT } from '../e2e/support/folder.js'
import { GITHUB } from './github.js'
import { race, table, target } from './measure.js'

const PRISM = path.join(import.meta.dirname, 'node_modules/@stoplight/prism-cli/dist/index.js')
const POSTS = path.join(ROOT, 'contracts/posts-3.1.yaml')
const CONNECTIONS = 16

// Prism always validates requests, and ignores the base path. Neither logs each call.
const SERVERS = {
  Prism: (spec, port) => ['node', PRISM, 'mock', spec, '--port', port, '--verboseLevel', 'silent'],
  mockproof: (spec, port) => ['mockproof', 'serve', '--spec', spec, '--base-url', '/', '--requests', 'strict', '--port', port],
}

let lastPort = 42_000
const agent = new Agent({ keepAlive: true })

async function send(port, url, body) {
  const options = { agent, host: '127.0.0.1', port, path: url, method: body ? 'POST' : 'GET', headers: { 'content-type': 'application/json' } }
  const [response] = await once(request(options).end(body), 'response')
  await text(response)
  return response.statusCode
}

/** Starts a server, and gives `work` the time until its first answer. */
async function withServer(project, name, spec, work) {
  const [port, start] = [++lastPort, performance.now()]
  const { child, closed } = project.start(...SERVERS[name](spec, String(port)))
  try {
    while (!(await send(port, '/').catch(() => false))) {
      if (child.exitCode !== null) throw new Error(`${name} did not start.`)
      await sleep(10)
    }
    return await work({ port, pid: child.pid, ms: performance.now() - start })
  } finally {
    child.kill()
    await closed
  }
}

/** Half reads and half writes, no two alike. It gives the requests a second. */
async function load(port, amount) {
  const start = performance.now()
  let sent = 0
  async function connection() {
    for (let index = sent++; index < amount; index = sent++) {
      const status = await (index % 2 ? send(port, `/posts?authorId=${index}`) : send(port, '/posts', JSON.stringify({ authorId: index, title: 'A note' })))
      if (status >= 300) throw new Error(`A valid request was answered with ${status}.`)
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection))
  return (amount * 1000) / (performance.now() - start)
}

const memoryOf = (pid) => Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024

export default async function serve(createProject) {
  const project = createProject()
  const contest = (spec, work) =>
    race(Object.fromEntries(Object.keys(SERVERS).map((name) => [name, () => withServer(project, name, spec, work)])), 3)

  console.log("\nReady to serve GitHub's description")
  const ready = await contest(GITHUB, ({ ms }) => ({ ms }))
  table(ready)
  target('times as soon as Prism', ready.Prism.ms / ready.mockproof.ms, { least: 5 })

  console.log(`\nThe playground's posts, over ${CONNECTIONS} connections, with requests validated`)
  const rates = await contest(POSTS, async ({ port }) => {
    if ((await send(port, '/posts?authorId=x')) < 400) throw new Error('A wrong request was taken.')
    await load(port, 2000)
    return { 'requests a second': await load(port, 6000) }
  })
  table(rates)
  target('times the requests of Prism', rates.mockproof['requests a second'] / rates.Prism['requests a second'], { least: 3 })

  const memory = await withServer(project, 'mockproof', POSTS, async ({ port, pid }) => {
    const after = async (amount) => load(port, amount).then(() => memoryOf(pid))
    return { 'MB after 20,000': await after(20_000), 'MB after 120,000': await after(100_000) }
  })
  table({ mockproof: memory })
  target('memory after 100,000 more requests ÷ before', memory['MB after 120,000'] / memory['MB after 20,000'], { most: 1.15 })
}
