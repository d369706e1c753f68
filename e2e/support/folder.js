import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { launchOptions } from '../../scripts/browser.js'

export const ROOT = path.resolve(import.meta.dirname, '../..')

/** The environment of a user's shell: nothing in it shows that a test or pnpm started the process. */
export function cleanEnvironment() {
  const isOurs =
    /^(?:VITEST|NODE_PATH|NODE_ENV|GITHUB_|CI$|TEST$|FORCE_COLOR|pnpm_|npm_(?:lifecycle|package|execpath|command|config_user_agent))/i
  const kept = Object.entries(process.env).filter(([name]) => !isOurs.test(name))
  return { ...Object.fromEntries(kept), NO_COLOR: '1' }
}

/** A temporary folder with files in it, in which real commands run. */
export class Folder {
  env = cleanEnvironment()
  #children = []

  constructor(files = {}, parent = tmpdir()) {
    this.path = realpathSync(mkdtempSync(path.join(parent, 'project-')))
    this.write(files)
  }

  /** A project inside an install of the package, whose commands and Node it uses. */
  static inInstall(install, files) {
    const folder = new Folder({ 'package.json': { type: 'module' }, ...files }, install)
    folder.env.PATH = path.join(install, 'node_modules/.bin') + path.delimiter + folder.env.PATH
    folder.env.LAUNCH_OPTIONS = JSON.stringify(launchOptions())
    return folder
  }

  at(name) {
    return path.join(this.path, name)
  }

  /** A folder inside this one, to run commands in. It goes when this one does. */
  inner(name) {
    const inner = new Folder({}, this.path)
    inner.path = this.at(name)
    return inner
  }

  /** A value that is neither text nor bytes is written as JSON. */
  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const isRaw = typeof content === 'string' || Buffer.isBuffer(content)
      mkdirSync(path.dirname(this.at(name)), { recursive: true })
      writeFileSync(this.at(name), isRaw ? content : JSON.stringify(content))
    }
    return this
  }

  copy(source, name = '.') {
    cpSync(path.resolve(ROOT, source), this.at(name), { recursive: true })
    return this
  }

  read(name) {
    return readFileSync(this.at(name), 'utf8')
  }

  get report() {
    return JSON.parse(this.read('.mockproof/report.json'))
  }

  get records() {
    return readdirSync(this.at('.mockproof/records'))
      .filter((name) => name.endsWith('.jsonl'))
      .flatMap((name) => this.read(`.mockproof/records/${name}`).split('\n').filter(Boolean))
      .map((line) => JSON.parse(line))
  }

  /** Starts a command. Its `stdout`, `stderr` and `output` grow as it runs. */
  start(command, ...args) {
    const child = spawn(command, args, { cwd: this.path, env: this.env })
    const running = { stdout: '', stderr: '', output: '', child, closed: once(child, 'close') }
    for (const stream of ['stdout', 'stderr']) {
      child[stream].setEncoding('utf8').on('data', (text) => {
        running[stream] += stripVTControlCharacters(text)
        running.output += stripVTControlCharacters(text)
      })
    }
    this.#children.push(running)
    return running
  }

  async run(command, ...args) {
    const running = this.start(command, ...args)
    const [code] = await running.closed
    return { ...running, code }
  }

  async remove() {
    for (const { child } of this.#children) child.kill()
    await Promise.all(this.#children.map(({ closed }) => closed))
    rmSync(this.path, { recursive: true, force: true, maxRetries: 5 })
  }
}

/** A real server on loopback. It notes the URL of each request. */
export async function serveOnLoopback(listener) {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request.url)
    listener(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    requests,
    close() {
      server.closeAllConnections()
      server.close()
    },
  }
}
