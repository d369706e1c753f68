import {
  type ContractChange,
  type DiffReport,
  finding,
  type Finding,
  type FindingCode,
  type Result,
} from '@mockproof/core'
import { type Edit, findEdits, toChange } from '@mockproof/validator'
import { Checker } from '../checker/checker.ts'
import type { ContractEntry } from '../checker/contracts.ts'
import type { Config } from '../config/config.ts'
import { recordsIn } from '../records/read.ts'
import { ReportBuilder } from '../report/report-builder.ts'
import { locateEdit } from './locate.ts'
import { Usage } from './usage.ts'
import type { Versions } from './versions.ts'

/** A test only warns of these, but a real call no longer gets the answer that it was mocked with. */
const LOSSES = new Set<FindingCode>(['undocumented-operation', 'undocumented-status'])

const NO_USAGE =
  'No record is of an operation of these contracts, so their use is not known. Check the base URL.'

/** A request that the provider will refuse is a break, however lightly the tests take it. */
function checkerFor(config: Config, entries: ContractEntry[]): Checker {
  const strict = entries.map((entry): ContractEntry => {
    const requests = entry.config.requests === 'disabled' ? 'disabled' : 'strict'
    return { ...entry, config: { ...entry.config, requests } }
  })
  return new Checker(config, strict)
}

/** What is newly wrong with a mock that the old document took. */
function newFaults(before: Result, after: Result): Finding[] {
  if (after.reason !== undefined) return []
  const isFault = ({ severity, code }: Finding) => severity === 'error' || LOSSES.has(code)
  const hasDrifted = before.findings.some(
    (found) => isFault(found) && found.at.startsWith('response'),
  )
  if (hasDrifted || !before.operation) return []
  if (!after.operation && after.findings.length === 0) {
    const message = 'is no longer under the base of the contract'
    return [finding('undocumented-operation', 'request', message, { severity: 'error' })]
  }
  const isKnown = (found: Finding) =>
    before.findings.some(({ at, code }) => at === found.at && code === found.code)
  return after.findings
    .filter((found) => isFault(found) && !isKnown(found))
    .map((found) => ({ ...found, severity: 'error' }))
}

async function impactOf({ before, after }: Versions, config: Config, paths: string[]) {
  const [old, current] = [checkerFor(config, before), checkerFor(config, after)]
  const [usage, builder, notices] = [new Usage(), new ReportBuilder(), [] as Finding[]]
  for await (const record of recordsIn(paths, notices)) {
    const [was, is] = [old.checkStored(record), current.checkStored(record)]
    const findings = newFaults(was.result, is.result)
    const contract = was.entry && after[old.entries.indexOf(was.entry)]!.source
    const faults = findings.map(({ at }) => at)
    if (contract && was.result.operation) usage.add(contract, was.result, record, faults)
    if (findings.length === 0) continue
    const { operation } = was.result
    builder.add({
      ...is,
      result: { ...is.result, contract, operation, outcome: 'failed', findings },
    })
  }
  const notes = notices.map(({ at, message }) => `${at}: ${message}.`)
  // With a wrong base every change would look unused.
  if (usage.isEmpty) return { notes: [...notes, NO_USAGE] }
  return { usage, broken: builder.report(current).results, notes }
}

/** A change that is told from an operation in which the app meets it, if there is one. */
function withUse(edit: Edit, contract: string, usage: Usage): Omit<ContractChange, 'contract'> {
  const used = edit.occurrences.filter((occurrence) => usage.reaches(contract, occurrence))
  return {
    ...toChange({ ...edit, occurrences: [...new Set([...used, ...edit.occurrences])] }),
    used: used.length > 0,
    usedOperations: [...new Set(used.map(({ operation }) => operation.name))],
  }
}

/**
 * Compares contracts. With the `records` of tests, it also tells what that means for them.
 * `locate` adds the line of each breaking change, for which its file is read a second time.
 */
export async function diffVersions(
  versions: Versions,
  config: Config,
  records: string[],
  { locate = false } = {},
): Promise<DiffReport> {
  const { before, after, notes } = versions
  const pairs = new Map(
    after.map((entry, index) => [entry.source, [before[index]!, entry] as const]),
  )
  const impact = records.length > 0 ? await impactOf(versions, config, records) : undefined
  const changes = [...pairs].flatMap(([contract, [old, current]]) =>
    findEdits(old.contract, current.contract).map((edit): ContractChange => {
      const location = locate && edit.level === 'breaking' && locateEdit(edit, current.contract)
      const isWeighed = impact?.usage && edit.level !== 'compatible'
      return {
        contract,
        ...(isWeighed ? withUse(edit, contract, impact.usage) : toChange(edit)),
        ...(location && { location }),
      }
    }),
  )
  return {
    version: 1,
    breaking: changes.some(({ level }) => level === 'breaking'),
    changes,
    broken: impact?.broken,
    notes: [...notes, ...(impact?.notes ?? [])],
  }
}
