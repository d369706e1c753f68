import path from 'node:path'
import { CheckerService, loadConfig } from '@mockproof/project'

/** Loads the checker for a run, and removes the records of earlier runs. */
export async function loadService(
  { configFile }: { configFile?: string },
  named: string | undefined,
  runId?: string,
): Promise<CheckerService> {
  const root = configFile ? path.dirname(configFile) : process.cwd()
  const service = await CheckerService.load(await loadConfig(root, named), { runId })
  service.clear()
  return service
}
