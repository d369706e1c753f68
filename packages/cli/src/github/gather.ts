import { existsSync, readFileSync, statSync } from 'node:fs'
import { failsRun, MockproofError, type Report, tryParseJson } from '@mockproof/core'
import {
  Checker,
  type Config,
  diffVersions,
  filesUnder,
  hasExamples,
  hasRecords,
  loadConfig,
  marksIn,
  recheck,
  recordFilesIn,
  versionsSince,
  writeReports,
} from '@mockproof/project'
import type { Publication } from '@mockproof/reporter'

/** The report that the last run or check wrote, unless a run has begun since. */
function runnersReport(config: Config): Report | undefined {
  const changedAt = (file: string) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0
  const writtenAt = changedAt(config.jsonReport)
  if (
    writtenAt === 0 ||
    filesUnder(config.recordsFolder, () => true).some((file) => changedAt(file) > writtenAt)
  )
    return undefined
  const report = tryParseJson(readFileSync(config.jsonReport, 'utf8'))?.value as
    | Partial<Report>
    | undefined
  const isWhole = report?.version === 1 && report.summary && Array.isArray(report.results)
  return isWhole ? ({ contracts: [], notices: [], ...report } as Report) : undefined
}

async function reportOn(config: Config, paths: string[]): Promise<Report> {
  const known = paths.length === 0 && runnersReport(config)
  // Only the report of a run of the first release knows whether that was whole.
  if (known && marksIn([config.recordsFolder]).length === 0) return known
  // The documents may have changed since the run, so its records are checked again.
  const report = await recheck(await Checker.load(config), paths, paths.length === 0)
  // `verify` leaves a report and no records. It must not hide the mocks' failures.
  if (
    known &&
    known.results.length > 0 &&
    known.results.every(({ real }) => real) &&
    !failsRun(report)
  )
    return known
  writeReports(config, report)
  return report
}

/** All that there is to publish. What cannot be had is published too, or an old green comment would stand. */
export async function gather(
  named: string | undefined,
  paths: string[],
  base: string | undefined,
): Promise<Publication & { root: string }> {
  const problems = new Set<string>()
  function note(error: unknown): undefined {
    if (!(error instanceof MockproofError)) throw error
    problems.add(error.message)
  }
  const config = await loadConfig('.', named).catch(note)
  if (!config) return { problems: [...problems], root: process.cwd() }
  const records = paths.length > 0 ? paths : recordFilesIn(config.recordsFolder)
  // A provider's repository has contracts to compare, and no mocks.
  const hasRun =
    paths.length > 0 || hasRecords(config.recordsFolder) || existsSync(config.jsonReport)
  const isOnlyDiff = base !== undefined && !hasRun && !hasExamples(config)
  const report = isOnlyDiff ? undefined : await reportOn(config, paths).catch(note)
  const diff =
    base === undefined
      ? undefined
      : await versionsSince(base, config)
          .then((versions) =>
            diffVersions(versions, config, report ? records : [], { locate: true }),
          )
          .catch(note)
  return { report, diff, problems: [...problems], root: config.root }
}
