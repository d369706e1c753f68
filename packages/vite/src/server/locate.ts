import { SourceMap, type SourceOrigin, type SourceMapPayload } from 'node:module'
import type { SourceLocation } from '@mockproof/core'
import type { ViteDevServer } from 'vite'

const FRAME = /https?:\/\/[^/]+(\/.*?):(\d+):(\d+)\)?$/gm

/** The first line of the user's own source in a stack from the page. */
export async function locateInPage(
  server: ViteDevServer,
  stack: string,
): Promise<SourceLocation | undefined> {
  const frame = [...stack.matchAll(FRAME)].find(([, url]) => !url!.includes('/node_modules/'))
  if (!frame) return undefined
  const url = decodeURI(frame[1]!).slice(server.config.base.length - 1)
  const module = await server.environments.client.moduleGraph.getModuleByUrl(url)
  if (!module?.file) return undefined
  const [line, column] = [Number(frame[2]), Number(frame[3])]
  const map = module.transformResult?.map
  const origin: Partial<SourceOrigin> = map?.mappings
    ? new SourceMap(map as unknown as SourceMapPayload).findOrigin(line, column)
    : {}
  return {
    file: module.file,
    line: origin.lineNumber ?? line,
    column: origin.columnNumber ?? column,
  }
}
