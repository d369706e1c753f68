import { readFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { ROOT } from '../e2e/support/folder.js'
import { GITHUB } from './github.js'
import { CONNECTIONS, load } from './load.js'
import { race, table, target } from './measure.js'

const PRISM = path.join(import.meta.dirname, 'node_modules/@stoplight/prism-cli/dist/index.js')
const POSTS = path.join(ROOT, 'contracts/posts-3.1.yaml')
const USERS = path.join(ROOT, 'contracts/users-3.0.json')

// Prism always validates requests, and ignores the base path. Neither logs each call.
const SERVERS = {
  Prism: (spec, port) => ['node', PRISM, 'mock', spec, '--port', port, '--verboseLevel', 'silent'],
  mockproof: (spec, port) => [
    'mockproof',
    'serve',
    '--spec',
    spec,
    '--base-url',
    '/',
    '--requests',
    'strict',
    '--port',
    port,
  ],
}

// Below the range from which the system gives connections their own ports.
let lastPort = 21_000

const send = async (port, url) => (await fetch(`http://127.0.0.1:${port}${url}`)).status

/** Starts a server, and gives `work` the time until its first answer. */
async function withServer(project, name, spec, work) {
  const [port, start] = [++lastPort, performance.now()]
  const running = project.start(...SERVERS[name](spec, String(port)))
  const { child, closed } = running
  try {
    while (!(await send(port, '/').catch(() => false))) {
      if (child.exitCode !== null) throw new Error(`${name} did not start:\n${running.output}`)
      await sleep(10)
    }
    return await work({ port, pid: child.pid, ms: performance.now() - start })
  } finally {
    child.kill()
    await closed
  }
}

/** Half reads and half writes, no two alike. */
const traffic = (index) =>
  index % 2
    ? [`/posts?authorId=${index}`]
    : ['/posts', JSON.stringify({ authorId: index, title: 'A note' })]

const FROM_PAGE = [
  'Accept: */*',
  'Accept-Encoding: gzip, deflate, br',
  'Accept-Language: en',
  'Origin: http://localhost:5173',
  'Referer: http://localhost:5173/',
  'Sec-Fetch-Mode: cors',
  'User-Agent: Mozilla/5.0',
  '',
].join('\r\n')

const LOADS = [
  { name: 'posts', spec: POSTS, wrong: '/posts?authorId=x', make: traffic },
  {
    name: 'users, from a page on another origin',
    spec: USERS,
    wrong: '/users/x',
    make: (index) => [`/users/${index}`, undefined, FROM_PAGE],
  },
]

const memoryOf = (pid) =>
  Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]) / 1024

export default async function serve(createProject) {
  const project = createProject()
  const contest = (spec, work) =>
    race(
      Object.fromEntries(
        Object.keys(SERVERS).map((name) => [name, () => withServer(project, name, spec, work)]),
      ),
      3,
    )

  console.log("\nReady to serve GitHub's description")
  const ready = await contest(GITHUB, ({ ms }) => ({ ms }))
  table(ready)
  target('times as soon as Prism', ready.Prism.ms / ready.mockproof.ms, { least: 5 })

  for (const { name, spec, wrong, make } of LOADS) {
    console.log(
      `\nThe playground's ${name}, over ${CONNECTIONS} connections, with requests validated`,
    )
    const rates = await contest(spec, async ({ port }) => {
      if ((await send(port, wrong)) < 400) throw new Error('A wrong request was taken.')
      await load(port, 30_000, make)
      return { 'requests a second': await load(port, 30_000, make) }
    })
    table(rates)
    target(
      'times the requests of Prism',
      rates.mockproof['requests a second'] / rates.Prism['requests a second'],
      { least: 3 },
    )
  }

  const memory = await withServer(project, 'mockproof', POSTS, async ({ port, pid }) => {
    const after = async (amount) => load(port, amount, traffic).then(() => memoryOf(pid))
    return { 'MB after 20,000': await after(20_000), 'MB after 120,000': await after(100_000) }
  })
  table({ mockproof: memory })
  target(
    'memory after 100,000 more requests ÷ before',
    memory['MB after 120,000'] / memory['MB after 20,000'],
    { most: 1.15 },
  )
}
