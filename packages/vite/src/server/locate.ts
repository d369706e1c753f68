import { SourceMap, type SourceOrigin, type SourceMapPayload } from 'node:module'
import type { MockRecord, SourceLocation, Submission } from '@mockproof/core'
import { locate } from '@mockproof/project'
import type { ViteDevServer } from 'vite'

const FRAME = /https?:\/\/[^/]+(\/.*?):(\d+):(\d+)\)?$/gm

async function mapFrame(
  server: ViteDevServer,
  [, address = '', ...position]: string[],
): Promise<SourceLocation> {
  const [line = 1, column = 1] = position.map(Number)
  const url = decodeURI(address).slice(server.config.base.length - 1)
  const module = url.includes('/node_modules/')
    ? undefined
    : await server.environments.client.moduleGraph.getModuleByUrl(url)
  const map = module?.transformResult?.map
  const origin: Partial<SourceOrigin> = map?.mappings
    ? new SourceMap(map as unknown as SourceMapPayload).findOrigin(line, column)
    : {}
  return {
    file: module?.file ?? '',
    line: origin.lineNumber ?? line,
    column: origin.columnNumber ?? column,
  }
}

/** A record from the page, with the lines of the user's source that its stacks lead to. */
export async function locateInPage(
  server: ViteDevServer,
  submission: Submission,
): Promise<MockRecord> {
  if (submission.record.location) return submission.record
  const frames = new Map<string, SourceLocation[]>()
  for (const stack of [submission.stack, submission.responseStack ?? '']) {
    const mapped = Array.from(stack.matchAll(FRAME), (frame) => mapFrame(server, frame))
    frames.set(stack, await Promise.all(mapped))
  }
  return locate(submission, (stack) => frames.get(stack) ?? [])
}
