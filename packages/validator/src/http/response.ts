import {
  allowsBody,
  finding,
  type Finding,
  isError,
  mismatch,
  sentences,
  showList,
} from '@mockproof/core'
import { leniently, notChecked } from '../load/broken-rule.ts'
import { nameOf, type Operation, type ResponseRules } from '../model/operation.ts'
import { describingStatus } from '../model/statuses.ts'
import type { Strictness, ValidateOptions } from '../schema/validate.ts'
import { isStreamType } from './streams.ts'
import { checkContent, hasBody } from './content.ts'
import type { ResponseMessage } from './message.ts'
import { checkHeaders } from './parameters.ts'

/** `checkedAs` is the status whose body the response was held to in place of its own. */
function unlistedStatus(operation: Operation, status: number, checkedAs?: string): Finding {
  const expected = [...operation.responses().keys()].filter((key) => key !== 'DEFAULT')
  const listed = showList(expected)
  const rule = operation.node.address
  const note = checkedAs && `The body is checked as that of ${checkedAs}.`
  if (operation.closedStatuses) {
    const wrong = mismatch(listed, expected, status)
    return finding('unexpected-status', 'response.status', wrong, { hint: note, rule })
  }
  const message = `status ${status} is not documented for ${nameOf(operation)}`
  const hint = sentences(listed && `The contract lists ${listed}.`, note)
  return finding(
    'undocumented-status',
    'response.status',
    { message, expected, actual: status },
    { hint, rule },
  )
}

function checkResponseBody(
  { method }: Operation,
  { content, node, anyBody }: ResponseRules,
  response: ResponseMessage,
  options: ValidateOptions,
): Finding[] {
  if (anyBody) return []
  if (hasBody(response)) return checkContent(content, node, response, 'response', options)
  if (content.length === 0 || !allowsBody(method, response.status)) return []
  const stated = response.headers.get('content-type') ?? ''
  if (isStreamType(stated))
    return checkContent(content, node, { ...response, body: '' }, 'response', options)
  const message = `missing body: the contract describes one for status ${response.status}`
  return [finding('missing-body', 'response', message, { rule: node.address })]
}

function errorsIn(findings: Finding[]): number {
  return findings.filter(isError).length
}

/**
 * Checks a success whose status is not listed, such as a 200 left in place of a 201, as the listed
 * success that its body fits best. It gives nothing where there is none, or the status is no success.
 */
function checkAsListedSuccess(
  operation: Operation,
  response: ResponseMessage,
  options: ValidateOptions,
): Finding[] | undefined {
  const { status } = response
  if (status < 200 || status > 299) return undefined
  const tried = [...operation.responses()].flatMap(([key, read]) => {
    const rules = key.startsWith('2') ? leniently(read) : undefined
    // A success with no body says nothing of this one's, and its status has a finding already.
    if (!rules || (rules.content.length === 0 && hasBody(response))) return []
    const listed = {
      ...response,
      status: allowsBody(operation.method, status) ? Number(key) : status,
    }
    return { key, findings: checkResponseBody(operation, rules, listed, options) }
  })
  const [best] = tried.toSorted((a, b) => errorsIn(a.findings) - errorsIn(b.findings))
  if (!best) return undefined
  const { key, findings } = best
  return [unlistedStatus(operation, status, findings.length > 0 ? key : undefined), ...findings]
}

/** Checks a response's status, headers and body against its operation. */
export function checkResponse(
  operation: Operation,
  response: ResponseMessage,
  strictness: Strictness,
): Finding[] {
  const { status, headers } = response
  const options = { ...strictness, side: 'response' } as const
  const responses = operation.responses()
  const key = describingStatus([...responses.keys()], status)
  const rules = responses.get(key ?? '')?.()
  if (!rules) {
    const asSuccess = checkAsListedSuccess(operation, response, options)
    if (!asSuccess) return [unlistedStatus(operation, status)]
    // 200 is what a mock gets by naming no status. Any other was chosen, and may have its own body.
    return status === 200
      ? asSuccess
      : asSuccess.map((found, index) => (index === 0 ? found : { ...found, severity: 'warning' }))
  }

  const findings = checkHeaders(rules.headers, response, options)
  for (const broken of rules.brokenHeaders ?? [])
    findings.push(notChecked('response.headers', broken))
  for (const name of (rules.forbiddenHeaders ?? []).map((header) => header.toLowerCase())) {
    const [at, rule] = [`response.headers.${name}`, rules.node.address]
    if (headers.has(name))
      findings.push(finding('forbidden-header', at, 'must not be present', { rule }))
  }
  findings.push(...checkResponseBody(operation, rules, response, options))
  if (key !== 'DEFAULT' || errorsIn(findings) === 0) return findings

  // `default` mostly describes errors. A success that does not fit it has more likely the wrong status.
  const asSuccess = checkAsListedSuccess(operation, response, options)
  return asSuccess && errorsIn(asSuccess) < errorsIn(findings) ? asSuccess : findings
}
