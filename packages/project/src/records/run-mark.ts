import { readFileSync } from 'node:fs'
import { hostname } from 'node:os'
import {
  codeOf,
  distinctFindings,
  finding,
  type Finding,
  groupBy,
  isObject,
  showList,
  tryParseJson,
} from '@mockproof/core'

export const MARK_EXTENSION = '.run'

/** What a run writes beside its records, for each of its projects. Its format is in docs/records.md. */
export interface RunMark {
  version: 1
  runner: string
  /** The project's name, or with no runner of ours, the test file. */
  project?: string
  /** The runner's own config file. */
  config?: string
  /** Of the process. */
  pid: number
  host: string
  /** In milliseconds since 1970. */
  startedAt: number
  endedAt?: number
  /** Absent while the run goes on, and so for good if it is killed. */
  ended?: 'whole' | 'partial' | 'early'
  shard?: { index: number; count: number }
  /** What only the runner could tell of the run. */
  notices?: Finding[]
  /** The test files that have records. */
  files?: string[]
}

/** Undefined for a file that is gone or cut off. Another run may be writing it. */
export function readMark(file: string): RunMark | undefined {
  try {
    const mark = tryParseJson(readFileSync(file, 'utf8'))?.value
    return isObject(mark) && typeof mark['runner'] === 'string'
      ? (mark as unknown as RunMark)
      : undefined
  } catch {
    return undefined
  }
}

export function isRunning({ ended, host, pid }: RunMark): boolean {
  if (ended !== undefined || host !== hostname()) return false
  try {
    // Signal 0 only asks whether the process is there.
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

const nameOf = ({ runner, project }: RunMark) => (project ? `${runner} (${project})` : runner)

const bySuite = (marks: RunMark[]) => [
  ...groupBy(marks, ({ runner, config, project }) =>
    JSON.stringify([runner, config, project]),
  ).values(),
]

/** The shards of a suite that have left no mark. */
function missingShards(marks: RunMark[]): string[] {
  const count = Math.min(marks.find(({ shard }) => shard)?.shard!.count ?? 0, 10_000)
  return Array.from({ length: count }, (_, index) => index + 1)
    .filter((index) => !marks.some(({ shard }) => shard?.index === index))
    .map((index) => `${index}/${count}`)
}

/** Whether some suite has run only a part of its tests. Shards that are all there make a whole. */
export function isPartial(marks: RunMark[]): boolean {
  return bySuite(marks).some((suite) => {
    const whole = suite.filter(({ ended }) => ended === 'whole')
    return (
      whole.length === 0 || (whole.every(({ shard }) => shard) && missingShards(whole).length > 0)
    )
  })
}

/** The runners' own notices, and one for each run that has not reached its end. `fails` makes those errors. */
export function noticesOn(marks: RunMark[], fails: boolean): Finding[] {
  const own = marks.flatMap(({ notices }) => (Array.isArray(notices) ? notices : []))
  return distinctFindings([...own, ...unfinishedRuns(marks, fails)])
}

function unfinishedRuns(marks: RunMark[], fails: boolean): Finding[] {
  const unfinished = marks.filter(({ ended }) => ended === undefined || ended === 'early')
  return Array.from(groupBy(unfinished, nameOf), ([name, [mark]]) => {
    const state = mark.ended ? 'ended early' : isRunning(mark) ? 'is still going' : 'never ended'
    const hint =
      mark.runner === 'startMocking' && !mark.ended
        ? 'Call stopMocking() after each test, and run the tests again.'
        : 'Run its tests to their end.'
    const message = `its run ${state}, so some mocks may not be in this report`
    return finding('incomplete-records', name, message, {
      hint,
      severity: fails ? 'error' : 'warning',
    })
  })
}

/** A notice for each suite of which some shards are merged, and others are not. */
export function absentShards(marks: RunMark[], fails: boolean): Finding[] {
  return bySuite(marks).flatMap((suite) => {
    const missing = missingShards(suite)
    // One shard by itself is a job's own report, and no merge.
    if (missing.length === 0 || suite.length < 2) return []
    const message = `the records of shard ${showList(missing)} are missing, so this report is incomplete`
    const details = {
      hint: "Name each shard's folder.",
      severity: fails ? 'error' : 'warning',
    } as const
    return finding('incomplete-records', nameOf(suite[0]), message, details)
  })
}
