import { existsSync, statSync } from 'node:fs'
import path from 'node:path'
import type { Report } from '@mockproof/core'
import type { Checker } from '../checker/checker.ts'
import { type Example, sortedByFile } from '../examples/example.ts'
import { ExampleStore } from '../examples/example-store.ts'
import { keepHeapSmall } from '../host/memory.ts'
import { hasRecords, marksIn, recordsIn } from '../records/read.ts'
import { absentShards, isPartial, noticesOn } from '../records/run-mark.ts'
import { ReportBuilder } from '../report/report-builder.ts'

/** The examples among some paths, and the paths that are left to read records from. */
async function separateExamples(
  { config, entries }: Checker,
  paths: string[],
): Promise<[Example[], string[]]> {
  const store = new ExampleStore(entries, config.root)
  if (paths.length === 0) {
    const examples = await store.loadCheckable(config.simulations)
    const hasToRead = examples.length === 0 || hasRecords(config.recordsFolder)
    return [examples, hasToRead ? [config.recordsFolder] : []]
  }
  const examples: Example[] = []
  const rest: string[] = []
  for (const given of paths) {
    const place = path.resolve(given)
    const isFolder = existsSync(place) && statSync(place).isDirectory()
    const isMixed = isFolder && hasRecords(place)
    const own =
      isFolder || /\.json$/i.test(place) ? await store.load([{ path: place, isMixed }]) : []
    examples.push(...own)
    if (isMixed || own.length === 0) rest.push(given)
  }
  return [[...new Set(examples)], rest]
}

/** Adds example files to a report, in the order of their names. */
export function addExampleRecords(
  builder: ReportBuilder,
  checker: Checker,
  examples: Example[],
): void {
  for (const { record } of sortedByFile(examples)) builder.add(checker.checkStored(record))
}

/**
 * The report on stored records and example files, against the contracts as they are now. With no
 * paths, those are the project's records and the configured examples. Records of only some tests are
 * held to the rules of a whole run, such as `minCoverage`, unless `mayBePartial` is set.
 */
export async function recheck(
  checker: Checker,
  paths: string[],
  mayBePartial = false,
): Promise<Report> {
  keepHeapSmall()
  const [examples, records] = await separateExamples(checker, paths)
  const builder = new ReportBuilder()
  const marks = marksIn(records)
  const notices = [
    ...examples.flatMap(({ warnings }) => warnings),
    ...noticesOn(marks, checker.isGate),
    ...absentShards(marks, checker.isGate),
  ]
  for await (const record of recordsIn(records, notices)) builder.add(checker.checkStored(record))
  addExampleRecords(builder, checker, examples)
  return builder.report(checker, notices, mayBePartial && isPartial(marks), isPartial(marks))
}
