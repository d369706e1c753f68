import { readFileSync } from 'node:fs'
import path from 'node:path'
import { json } from 'node:stream/consumers'
import { load } from 'js-yaml'
import { ROOT, tempServer } from './index.js'

export const TOKEN = 'ghs_0123456789abcdef'
export const BOT = { login: 'github-actions[bot]', type: 'Bot' }

/**
 * A stand-in for the comments of GitHub Enterprise's API. `faults` are answered first: each is
 * `{ method, status, headers }`, and with `isDone` the request is carried out all the same.
 */
export async function gitHub({ comments = [], faults = [] } = {}) {
  const calls = []
  async function act(request) {
    const { pathname, searchParams } = new URL(request.url, server.url)
    if (request.headers.authorization !== `Bearer ${TOKEN}`) return [401]
    if (pathname === '/api/v3/user')
      return [403, { message: 'Resource not accessible by integration' }]
    if (request.method === 'GET') {
      const start = Number(searchParams.get('after'))
      const link = `<${server.url}/api/v3/repositories/1/comments?after=${start + 100}>; rel="next"`
      return [
        200,
        comments.slice(start, start + 100),
        comments.length > start + 100 ? { link } : {},
      ]
    }
    const { body } = await json(request)
    if (body.length > 65_536) return [422]
    const isNew = pathname === '/api/v3/repos/acme/shop/issues/7/comments'
    if (isNew)
      comments.push({ id: comments.length + 1, user: BOT, html_url: `${server.url}/comment` })
    const comment = isNew
      ? comments.at(-1)
      : comments.find(({ id }) => pathname === `/api/v3/repos/acme/shop/issues/comments/${id}`)
    return comment ? [isNew ? 201 : 200, Object.assign(comment, { body })] : [404]
  }
  const server = await tempServer(async (request, response) => {
    calls.push(request.method)
    const fault = faults[0]?.method === request.method ? faults.shift() : undefined
    const done = !fault || fault.isDone ? await act(request) : []
    const [status, body = {}, headers] = fault ? [fault.status, {}, fault.headers] : done
    response.writeHead(status, headers).end(JSON.stringify(body))
  })
  return { url: server.url, comments, calls }
}

/** Runs the steps of action.yml as the runner does, for pull request 7. */
export async function runAction(folder, { url }, given = {}) {
  const { inputs, outputs, runs } = load(readFileSync(path.join(ROOT, 'action.yml'), 'utf8'))
  const context = { github: { token: TOKEN }, inputs: {}, steps: {} }
  const fill = (text) =>
    text.replaceAll(
      /\$\{\{ (\S+) \}\}/g,
      (_, name) => name.split('.').reduce((value, key) => value?.[key], context) ?? '',
    )
  const fillAll = (values, read) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, fill(read(value))]))
  context.inputs = { ...fillAll(inputs, (input) => input.default), ...given }
  folder.write({ 'event.json': { pull_request: { number: 7 } }, 'summary.md': '' })

  const base = folder.env
  const run = { code: 0, log: '' }
  for (const step of runs.steps) {
    if (run.code !== 0) break
    folder.write({ 'step.sh': fill(step.run), 'output.txt': '' })
    folder.env = {
      ...base,
      GITHUB_API_URL: `${url}/api/v3`,
      GITHUB_SERVER_URL: url,
      GITHUB_REPOSITORY: 'acme/shop',
      GITHUB_RUN_ID: '42',
      GITHUB_WORKSPACE: folder.path,
      GITHUB_EVENT_PATH: folder.at('event.json'),
      GITHUB_STEP_SUMMARY: folder.at('summary.md'),
      GITHUB_OUTPUT: folder.at('output.txt'),
      ...fillAll(step.env, String),
    }
    const script = 'cd "$1" && exec bash --noprofile --norc -eo pipefail "$2"'
    const { code, output } = await folder.run(
      'bash',
      '-c',
      script,
      '-',
      fill(step['working-directory']),
      folder.at('step.sh'),
    )
    Object.assign(run, { code, log: run.log + output })
    const lines = folder.read('output.txt').split('\n')
    context.steps[step.id] = {
      outputs: Object.fromEntries(lines.map((line) => line.split(/=(.*)/))),
    }
  }
  folder.env = base
  return {
    ...run,
    summary: folder.read('summary.md'),
    outputs: fillAll(outputs, ({ value }) => value),
  }
}
