import { type Mode, type RequestMode, throwIssues } from '@mockproof/core'
import { type Exception, exceptionIssues, hasExpired } from '@mockproof/project'
import { unknownName } from '@mockproof/simulation'
import type { Call as Logged } from '../../call-log.ts'
import type { ServerState } from '../../state.ts'
import { endpoint, pageOf, PAGING } from '../endpoint.ts'
import { listOf, oneOf, ref, shape, TEXT } from '../schemas.ts'

const ids = new WeakMap<Exception, string>()
let count = 0

function showException(exception: Exception) {
  if (!ids.has(exception)) ids.set(exception, `exception-${++count}`)
  return { id: ids.get(exception)!, ...exception, expired: hasExpired(exception) }
}

function showContracts({ checker }: ServerState) {
  return checker.entries.map(({ source, contract, mode, config }, index) => ({
    id: String(index),
    source,
    bases: contract.bases,
    operations: contract.api.operations.length,
    mode,
    requests: config.requests ?? 'log_only',
  }))
}

function showCall({ time, result, url }: Logged) {
  const { alias, method, status, outcome, operation, findings, reason, injected, location } = result
  return {
    time: new Date(time).toISOString(),
    alias,
    method,
    url: url(),
    status,
    outcome,
    operation,
    findings,
    reason,
    injected,
    location,
  }
}

function filtered(calls: Logged[], query: URLSearchParams) {
  const [alias, since] = [query.get('alias'), Date.parse(query.get('since') ?? '') || 0]
  const wanted = calls.filter(
    ({ result, time }) => (alias ?? result.alias) === result.alias && time >= since,
  )
  return pageOf(wanted, query).map(showCall)
}

const LOG = { query: ['alias', 'since', ...PAGING], gives: listOf(ref('call')) }

export const CONTRACT_ENDPOINTS = [
  endpoint(
    { route: 'GET /calls', summary: 'The latest calls and their verdicts', ...LOG },
    ({ callLog, query }) => filtered(callLog.calls.all, query),
  ),
  endpoint(
    { route: 'GET /failures', summary: 'The latest calls that had findings', ...LOG },
    ({ callLog, query }) => filtered(callLog.failures.all, query),
  ),
  endpoint({ route: 'DELETE /failures', summary: 'Empty the failure log' }, ({ callLog }) =>
    callLog.failures.clear(),
  ),
  endpoint(
    {
      route: 'GET /contracts',
      summary: 'The contracts and their modes',
      gives: listOf(ref('contract')),
    },
    ({ state }) => showContracts(state),
  ),
  endpoint<{ mode?: Mode; requests?: RequestMode }>(
    {
      route: 'PATCH /contracts/{id}',
      summary: "Change a contract's modes",
      takes: shape({ 'mode?': oneOf('warn', 'error', 'block'), 'requests?': ref('requestMode') }),
      gives: ref('contract'),
    },
    ({ state, param, body }) => {
      const all = showContracts(state)
      const index = all.findIndex(({ id, source }) => [id, source].includes(param('id')))
      const entry = state.checker.entries[index]
      if (!entry)
        throw unknownName(
          'contract',
          param('id'),
          all.map(({ id }) => id),
        )
      entry.mode = body.mode ?? entry.mode
      entry.config = { ...entry.config, requests: body.requests ?? entry.config.requests }
      return showContracts(state)[index]
    },
  ),
  endpoint(
    { route: 'GET /exceptions', summary: 'The exceptions', gives: listOf(ref('exception')) },
    ({ state }) => state.checker.suppressions.exceptions.map(showException),
  ),
  endpoint<Exception & { routeId?: string }>(
    {
      route: 'POST /exceptions',
      summary: 'Add an exception. routeId is the same as alias',
      takes: shape({
        'alias?': TEXT,
        'routeId?': TEXT,
        'method?': TEXT,
        'path?': TEXT,
        'at?': { anyOf: [TEXT, listOf(TEXT)] },
        reason: { ...TEXT, minLength: 1 },
        'expiresAt?': TEXT,
      }),
      gives: ref('exception'),
      status: 201,
    },
    ({ state, body: { routeId, ...rest } }) => {
      const exception = { alias: routeId, ...rest }
      throwIssues(exceptionIssues(exception, 'body'), 'invalid-config', 'The exception')
      state.checker.suppressions.exceptions.push(exception)
      return showException(exception)
    },
  ),
  endpoint(
    { route: 'DELETE /exceptions/{id}', summary: 'Remove an exception' },
    ({ state, param }) => {
      const { exceptions } = state.checker.suppressions
      const known = exceptions.map((one) => showException(one).id)
      if (!known.includes(param('id'))) throw unknownName('exception', param('id'), known)
      exceptions.splice(known.indexOf(param('id')), 1)
    },
  ),
]
