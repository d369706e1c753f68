import { existsSync, statSync } from 'node:fs'
import path from 'node:path'
import type { Finding, Report } from '@mockproof/core'
import type { Checker } from '../checker/checker.ts'
import { Tally } from '../checker/tally.ts'
import type { Example } from '../examples/example.ts'
import { Library } from '../examples/library.ts'
import { keepHeapSmall } from '../memory.ts'
import { hasRecords, recordsIn } from './read.ts'

/** The examples among some paths, and the paths that are left to read records from. */
async function sort({ config, entries }: Checker, paths: string[]): Promise<[Example[], string[]]> {
  const library = new Library(entries, config.root)
  if (paths.length === 0) {
    const examples = await library.loadCheckable(config.simulations)
    return [
      examples,
      examples.length === 0 || hasRecords(config.recordsFolder) ? [config.recordsFolder] : [],
    ]
  }
  const examples: Example[] = []
  const rest: string[] = []
  for (const given of paths) {
    const place = path.resolve(given)
    const isFolder = existsSync(place) && statSync(place).isDirectory()
    const isMixed = isFolder && hasRecords(place)
    const own =
      isFolder || /\.json$/i.test(place) ? await library.load([{ path: place, isMixed }]) : []
    examples.push(...own)
    if (isMixed || own.length === 0) rest.push(given)
  }
  return [[...new Set(examples)], rest]
}

/** Adds example files to a tally, in the order of their names. */
export function tallyExamples(tally: Tally, checker: Checker, examples: Example[]): void {
  const byFile = examples.toSorted((a, b) =>
    a.record.location!.file < b.record.location!.file ? -1 : 1,
  )
  for (const { record } of byFile) tally.add(checker.judge(record))
}

/**
 * The report on stored records and example files, against the contracts as they are now. With no
 * paths, those are the last run's records and the configured examples.
 */
export async function recheck(checker: Checker, paths: string[]): Promise<Report> {
  keepHeapSmall()
  const [examples, records] = await sort(checker, paths)
  const tally = new Tally()
  const notices: Finding[] = []
  for await (const record of recordsIn(records, notices)) tally.add(checker.judge(record))
  tallyExamples(tally, checker, examples)
  return tally.report(checker, notices)
}
