import { CheckerService, loadConfig } from '@mockproof/project'
import { tempFolder } from '../../../e2e/support/index.js'

export async function startRun(config, files) {
  const folder = tempFolder({ 'mockproof.config.json': config, ...files })
  return { folder, run: await CheckerService.load(await loadConfig(folder.path)) }
}
