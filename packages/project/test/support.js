import { CheckerService, loadConfig } from '@mockproof/project'
import { tempFolder } from '../../../e2e/support/index.js'

export async function startRun(config, files) {
  const folder = tempFolder({ 'mockproof.config.json': config, ...files })
  const run = await CheckerService.load(await loadConfig(folder.path))
  run.begin({ runner: 'test', isUnmarked: true })
  return { folder, run }
}
