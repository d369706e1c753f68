import { allowsBody, type Finding, finding, showList } from '@mockproof/core'
import { nameOf, type Operation } from '../model/operation.ts'
import { describingStatus } from '../model/statuses.ts'
import { checkContent, hasBody } from './content.ts'
import type { ResponseMessage } from './message.ts'
import { checkHeaders } from './parameters.ts'

function unlistedStatus(operation: Operation, status: number): Finding {
  const listed = showList([...operation.responses().keys()])
  const rule = operation.place.address
  if (operation.closedStatuses) {
    return finding('unexpected-status', 'response.status', `expected ${listed}; got ${status}`, {
      rule,
    })
  }
  const message = `status ${status} is not documented for ${nameOf(operation)}`
  return finding('undocumented-status', 'response.status', message, {
    hint: listed && `The contract lists ${listed}.`,
    rule,
  })
}

export function checkResponse(
  operation: Operation,
  response: ResponseMessage,
  strict: boolean,
): Finding[] {
  const { status, headers } = response
  const responses = operation.responses()
  const rules = responses.get(describingStatus([...responses.keys()], status) ?? '')?.()
  if (!rules) return [unlistedStatus(operation, status)]

  const scrutiny = { strict, side: 'response' } as const
  const { content, place, forbiddenHeaders = [] } = rules
  const findings = checkHeaders(rules.headers, response, scrutiny)
  for (const name of forbiddenHeaders.map((header) => header.toLowerCase())) {
    if (!headers.has(name)) continue
    findings.push(
      finding('forbidden-header', `response.headers.${name}`, 'must not be present', {
        rule: place.address,
      }),
    )
  }

  if (rules.anyBody) return findings
  if (hasBody(response))
    return [...findings, ...checkContent(content, place, response, 'response', scrutiny)]
  if (content.length > 0 && allowsBody(operation.method, status)) {
    const message = `missing body: the contract describes one for status ${status}`
    findings.push(finding('missing-body', 'response', message, { rule: place.address }))
  }
  return findings
}
