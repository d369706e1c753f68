import type { Finding, Report } from '@mockproof/core'
import type { Checker } from '../checker/checker.ts'
import { Tally } from '../checker/tally.ts'
import { findRecordFiles, readRecords } from './read.ts'

/** The report on stored records, against the contracts as they are now. */
export async function recheck(checker: Checker, paths: string[]): Promise<Report> {
  const tally = new Tally()
  const notices: Finding[] = []
  for (const file of await findRecordFiles(paths)) {
    for await (const record of readRecords(file, notices)) {
      // A record from another tool may still hold its secrets, which no report may show.
      tally.add(record.masked ? checker.judge(record) : checker.admit(record).judgement)
    }
  }
  return tally.report(checker, notices)
}
