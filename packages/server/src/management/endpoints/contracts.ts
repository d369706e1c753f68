import { type Mode, type RequestMode, throwIssues } from '@mockproof/core'
import { type Exception, exceptionIssues, hasExpired } from '@mockproof/project'
import { unknownName } from '@mockproof/simulation'
import type { Call as Logged } from '../../call-log.ts'
import type { ServerState } from '../../state.ts'
import { endpoint, pageOf, PAGING } from '../endpoint.ts'
import { EXCEPTION, listOf, oneOf, ref, shape, TEXT } from '../schemas.ts'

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
  const exchange = { time: new Date(time).toISOString(), alias, method, url: url(), status }
  return { ...exchange, outcome, operation, findings, reason, injected, location }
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
  endpoint('GET /calls', 'The latest calls and their verdicts', LOG, ({ callLog, query }) =>
    filtered(callLog.calls.all, query),
  ),
  endpoint('GET /failures', 'The latest calls that had findings', LOG, ({ callLog, query }) =>
    filtered(callLog.failures.all, query),
  ),
  endpoint('DELETE /failures', 'Empty the failure log', {}, ({ callLog }) =>
    callLog.failures.clear(),
  ),
  endpoint(
    'GET /contracts',
    'The contracts and their modes',
    { gives: listOf(ref('contract')) },
    ({ state }) => showContracts(state),
  ),
  endpoint<{ mode?: Mode; requests?: RequestMode }>(
    'PATCH /contracts/{id}',
    "Change a contract's modes",
    {
      takes: shape({ 'mode?': oneOf('warn', 'error', 'block'), 'requests?': ref('requestMode') }),
      gives: ref('contract'),
    },
    ({ state, param, body }) => {
      const all = showContracts(state)
      const index = all.findIndex(({ id, source }) => [id, source].includes(param('id')))
      const entry = state.checker.entries[index]
      const known = all.map(({ id }) => id)
      if (!entry) throw unknownName('contract', param('id'), known)
      entry.mode = body.mode ?? entry.mode
      entry.config = { ...entry.config, requests: body.requests ?? entry.config.requests }
      return showContracts(state)[index]
    },
  ),
  endpoint('GET /exceptions', 'The exceptions', { gives: listOf(ref('exception')) }, ({ state }) =>
    state.checker.suppressions.exceptions.map(showException),
  ),
  endpoint<Exception & { routeId?: string }>(
    'POST /exceptions',
    'Add an exception. routeId is the same as alias',
    {
      takes: shape({ ...EXCEPTION, 'routeId?': TEXT, reason: { ...TEXT, minLength: 1 } }),
      gives: ref('exception'),
      status: 201,
    },
    ({ state, body: { routeId, ...rest } }) => {
      const exception = { alias: routeId, ...rest }
      throwIssues(exceptionIssues(exception, 'body'), 'invalid-config', 'The exception')
      const { suppressions } = state.checker
      suppressions.exceptions = [...suppressions.exceptions, exception]
      return showException(exception)
    },
  ),
  endpoint('DELETE /exceptions/{id}', 'Remove an exception', {}, ({ state, param }) => {
    const { suppressions } = state.checker
    const { exceptions } = suppressions
    const known = exceptions.map((one) => showException(one).id)
    if (!known.includes(param('id'))) throw unknownName('exception', param('id'), known)
    suppressions.exceptions = exceptions.toSpliced(known.indexOf(param('id')), 1)
  }),
]
