import { existsSync, readFileSync, statSync } from 'node:fs'
import { keysOf, tryParseJson, usageError, valueAt } from '@mockproof/core'
import { writeFileDeep } from '@mockproof/project'

/** What GitHub Actions tells a step through its environment. */
export interface Workflow {
  api: string
  token: string | undefined
  repository: string
  pullRequest: number | undefined
  workspace: string
  logUrl: string | undefined
  summaryFile: string | undefined
  outputFile: string | undefined
}

function pullRequestOf({
  GITHUB_EVENT_PATH: file = '',
  GITHUB_REF: ref = '',
}: NodeJS.ProcessEnv): number | undefined {
  const event = existsSync(file) ? tryParseJson(readFileSync(file, 'utf8'))?.value : undefined
  const read = (path: string) => valueAt(event, keysOf(path))
  const candidates = [
    read('pull_request.number'),
    read('issue.pull_request') && read('issue.number'),
    read('workflow_run.pull_requests.0.number'),
    Number(/^refs\/pull\/(\d+)\//.exec(ref)?.[1]),
  ]
  return candidates.find((number): number is number => Number.isInteger(number))
}

export function readWorkflow(env: NodeJS.ProcessEnv): Workflow {
  const {
    GITHUB_REPOSITORY: repository = '',
    GITHUB_RUN_ID: run,
    GITHUB_STEP_SUMMARY: summaryFile,
  } = env
  if (!repository && !summaryFile) {
    throw usageError(
      'This command is for GitHub Actions, and GITHUB_REPOSITORY is not set. To see the report here, run "mockproof check --format markdown".',
    )
  }
  const server = (env['GITHUB_SERVER_URL'] || 'https://github.com').replace(/\/$/, '')
  return {
    // On GitHub Enterprise it has a path, which `new URL(path, api)` would drop.
    api: (env['GITHUB_API_URL'] || 'https://api.github.com').replace(/\/$/, ''),
    token: env['GITHUB_TOKEN'] || env['GH_TOKEN'],
    repository,
    pullRequest: pullRequestOf(env),
    workspace: env['GITHUB_WORKSPACE'] || process.cwd(),
    logUrl: run && `${server}/${repository}/actions/runs/${run}`,
    summaryFile,
    outputFile: env['GITHUB_OUTPUT'],
  }
}

/** `format` is given the bytes that the step has left of `limit`. */
export function appendSummary(
  { summaryFile }: Workflow,
  format: (room: number) => string,
  limit: number,
): void {
  if (!summaryFile) return
  const taken = statSync(summaryFile, { throwIfNoEntry: false })?.size ?? 0
  writeFileDeep(summaryFile, (taken > 0 ? '\n' : '') + format(limit - taken), 'a')
}

export function appendOutputs(
  { outputFile }: Workflow,
  outputs: Record<string, string | number>,
): void {
  const lines = Object.entries(outputs).map(
    ([name, value]) => `${name}=${String(value).replaceAll(/\s/g, '')}\n`,
  )
  if (outputFile) writeFileDeep(outputFile, lines.join(''), 'a')
}
