import { mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { CheckerService, loadConfig, type Run } from '@mockproof/project'
import type { TestInfo } from '@playwright/test'

const NO_REPORTER =
  '[mockproof] This run lacks the reporter \'mockproof/playwright/reporter\', which --reporter replaces. Drift still fails a test. For the report, and the checks on the whole run such as minCoverage, add the reporter or run "npx mockproof check".'

/** Loads the checker for a run, which takes the place of Playwright's last one. */
export async function loadService(
  { configFile }: { configFile?: string },
  named: string | undefined,
  run: Omit<Run, 'runner'>,
  runId?: string,
): Promise<CheckerService> {
  const root = configFile ? path.dirname(configFile) : process.cwd()
  const service = await CheckerService.load(await loadConfig(root, named), { runId })
  service.begin({ runner: 'playwright', config: configFile, ...run })
  return service
}

/** For a worker whose run has no reporter. The first such worker says what is left to do. */
export function loadOwnService(info: TestInfo, named: string | undefined): Promise<CheckerService> {
  const { outputDir, name } = info.project
  const runId = `run${process.ppid}`
  try {
    mkdirSync(outputDir, { recursive: true })
    writeFileSync(path.join(outputDir, `.mockproof-${runId}`), '', { flag: 'wx' })
    console.warn(NO_REPORTER)
  } catch {
    // Another worker has said it.
  }
  return loadService(info.config, named, { projects: [name], isUnmarked: true }, runId)
}
