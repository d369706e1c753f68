import type { ChangeLevel } from '@mockproof/core'
import type { Operation, ResponseRules } from '../model/operation.ts'
import { showStatus } from '../model/statuses.ts'
import { compareContent } from './content.ts'
import {
  comparePresence,
  difference,
  type Difference,
  onlyIn,
  type Side,
  within,
} from './difference.ts'
import { compareParameters } from './parameters.ts'
import type { SchemaComparer } from './schemas.ts'

type Responses = ReturnType<Operation['responses']>

const isSuccess = (status: string) => /^[123]/.test(status)

/** The entry of another version that describes a status. */
function coverOf(status: string, others: Responses): string | undefined {
  const keys = [...others.keys()]
  // Beside a success, `default` is meant for errors.
  const fallback = isSuccess(status) && keys.some(isSuccess) ? [] : ['DEFAULT']
  return [status, `${status[0]}XX`, ...fallback].find((key) => others.has(key))
}

function compareResponse(
  before: ResponseRules,
  after: ResponseRules,
  side: Side,
  schemas: SchemaComparer,
): Difference[] {
  const keyed = ({ headers, brokenHeaders = [] }: ResponseRules) => ({
    keyed: new Map(headers.map((one) => [one.name.toLowerCase(), one])),
    broken: brokenHeaders,
  })
  const [old, current] = [before, after].map(({ content }) => content.length > 0 || undefined)
  const flow = { part: 'response', side } as const
  const presence = comparePresence(old, current, side)
  const message = current ? 'a body was added' : 'the body was removed'
  return within(before.node, after.node, [
    ...compareParameters(keyed(before), keyed(after), flow, schemas),
    ...(presence
      ? [difference(presence.level, 'body-changed', 'response', { ...presence, message })]
      : []),
    ...(old && current ? compareContent(before.content, after.content, flow, schemas) : []),
  ])
}

/** Whether the reader of a response takes all that its writer may now send. */
export function compareResponses(
  before: Operation,
  after: Operation,
  side: Side,
  schemas: SchemaComparer,
): Difference[] {
  const [old, current] = [before.responses(), after.responses()]
  const labelled = (status: string, found: Difference[]) =>
    found.map((one) => ({ ...one, status: showStatus(status) }))
  const ofStatus = (level: ChangeLevel, version: 'old' | 'new', status: string): Difference[] => {
    const line = after.node.get('responses').get(showStatus(status))
    const description = onlyIn(version, showStatus(status))
    const origin = { key: line.address, line }
    return [{ ...difference(level, 'status-changed', 'response.status', description), origin }]
  }
  const kept = [...old].flatMap(([status, read]) => {
    const cover = coverOf(status, current)
    if (cover)
      return labelled(status, compareResponse(read(), current.get(cover)!(), side, schemas))
    // A range that gave way to some of its codes is a narrower promise, if the provider answers.
    const isNarrowed = [...current.keys()].some((key) => coverOf(key, old) === status)
    if (isNarrowed && side === 'response') return []
    return labelled(status, ofStatus(isSuccess(status) ? 'breaking' : 'warning', 'old', status))
  })
  const added = [...current].flatMap(([status, read]) => {
    if (old.has(status) || [...old.keys()].some((key) => coverOf(key, current) === status))
      return []
    const cover = coverOf(status, old)
    const isUnforeseen = side === 'response' && isSuccess(status) && !cover
    return labelled(status, [
      ...ofStatus(isUnforeseen ? 'warning' : 'compatible', 'new', status),
      ...(cover ? compareResponse(old.get(cover)!(), read(), side, schemas) : []),
    ])
  })
  return [...kept, ...added]
}
