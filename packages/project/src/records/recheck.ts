import type { Finding, Report } from '@mockproof/core'
import type { Checker } from '../checker/checker.ts'
import { Tally } from '../checker/tally.ts'
import { recordsIn } from './read.ts'

/** The report on stored records, against the contracts as they are now. */
export async function recheck(checker: Checker, paths: string[]): Promise<Report> {
  const tally = new Tally()
  const notices: Finding[] = []
  for await (const record of recordsIn(paths, notices)) tally.add(checker.judge(record))
  return tally.report(checker, notices)
}
