import { fileURLToPath } from 'node:url'
import type { MockRecord, SourceLocation, Submission } from '@mockproof/core'

const FRAME = /^\s*at (?:async )?(?:.*? \((.+):(\d+):(\d+)\)|(.+):(\d+):(\d+))$/

function parseFrame(frame: string): SourceLocation | undefined {
  const [address, line, column] = FRAME.exec(frame)?.slice(1).filter(Boolean) ?? []
  if (address === undefined || address.startsWith('node:')) return undefined
  const file = address.startsWith('file:') ? fileURLToPath(address) : address
  return { file, line: Number(line), column: Number(column) }
}

/** The first line of the user's own code in a stack from Node. */
export function locate(stack: string): SourceLocation | undefined {
  const frames = stack.split('\n').flatMap((frame) => parseFrame(frame) ?? [])
  return frames.find(({ file }) => !/[\\/]node_modules[\\/]/.test(file)) ?? frames[0]
}

/** Records from a runner in Node, each with the line that its stack leads to. */
export function locateAll(submissions: Submission[]): MockRecord[] {
  return submissions.map(({ record, stack }) => ({
    ...record,
    location: record.location ?? locate(stack),
  }))
}
