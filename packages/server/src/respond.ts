import {
  finding,
  type GenerateOptions,
  MockproofError,
  sentences,
  showList,
  splitUrl,
} from '@mockproof/core'
import { routeCall } from '@mockproof/project'
import { describeClosestMocks, type Scope, serve, serveFrom } from '@mockproof/runtime'
import type { CallLog } from './call-log.ts'
import { problem } from './response.ts'
import type { ServerState } from './state.ts'

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']

/**
 * Reads the preferences that Prism has made usual, such as `code=404, example=name`.
 * https://www.rfc-editor.org/rfc/rfc7240#section-2
 */
function parsePrefer(header: string | null): GenerateOptions {
  const pairs = Array.from(
    header?.matchAll(/(\w+)\s*=\s*(?:"([^"]*)"|([^\s,;]*))/g) ?? [],
    ([, name, quoted, bare]) => [name!.toLowerCase(), quoted ?? bare] as const,
  )
  const preferences = new Map(pairs)
  const status = preferences.get('code') ?? preferences.get('status')
  return {
    status: status === undefined ? undefined : Number(status),
    example: preferences.get('example'),
    seed: preferences.get('seed'),
  }
}

function routeOf({ checker }: ServerState, method: string, url: string) {
  return routeCall(checker.entries, { method, url })
}

function unmatched(state: ServerState, scope: Scope, request: Request, callLog: CallLog): Response {
  const { method, url } = request
  const { path } = splitUrl(url)
  const { checker, world } = state
  const allowed = METHODS.filter(
    (other) => other !== method && (routeOf(state, other, url).match ?? scope.find(other, url)),
  )
  const bases = new Set([
    ...checker.entries.flatMap(({ contract }) => contract.bases),
    ...world.simulations.map(({ baseUrl }) => baseUrl),
  ])
  const hint =
    routeOf(state, method, url).finding?.hint ??
    `The mocks are under ${[...bases].join(', ') || 'no path'}.`
  const message = `no example, route or operation takes ${method} ${path}`
  const found = world.variables.mask(
    finding('undocumented-operation', 'request', message, { hint }),
  )
  const shown = world.variables.mask(path)
  const status = allowed.length > 0 && !scope.find(method, url) ? 405 : 404
  callLog.add({ alias: 'none', outcome: 'warning', findings: [found], method, url: shown, status })
  const closest = describeClosestMocks(scope, request).map((line) => line.trim())
  return problem(
    status,
    `There is no example, route or operation that takes ${method} ${shown}. ${hint}`,
    closest.length > 0 ? { closest } : {},
    status === 405 ? { allow: allowed.join(', ') } : {},
  )
}

async function generate(
  state: ServerState,
  scope: Scope,
  request: Request,
  preferences: GenerateOptions,
): Promise<Response | undefined> {
  try {
    const { method, url } = request
    const routed = routeCall(state.checker.entries, {
      method,
      url,
      headers: Object.fromEntries(request.headers),
    })
    const mock = state.generated.get(routed, request.headers.get('accept') ?? '', preferences)
    return mock && (await serveFrom(scope, request, { mock, params: {} }))
  } catch (error) {
    if (!(error instanceof MockproofError)) throw error
    if (preferences.status === undefined && preferences.example === undefined)
      return problem(500, error.message)
    const files = [...scope.matchingMocks(request.method, request.url)]
      .filter(({ mock }) => mock.extras.location)
      .map(({ mock }) => mock.alias)
    const known = files.length > 0 ? `The example files are ${showList(files)}.` : undefined
    return problem(400, sentences('The Prefer header cannot be met.', error.message, known))
  }
}

/** With `Prefer`, an example file is chosen by its status and name, whatever else it asks of a request. */
function preferredExample(
  scope: Scope,
  { method, url }: Request,
  { status, example }: GenerateOptions,
) {
  return [...scope.matchingMocks(method, url)].find(
    ({ mock: { alias, options, extras } }) =>
      extras.location &&
      (status ?? options.status) === options.status &&
      (example ?? alias) === alias,
  )
}

/** Answers from routes and examples, else from the contracts, else with the reason that it cannot. */
export async function respond(
  state: ServerState,
  request: Request,
  callLog: CallLog,
): Promise<Response> {
  const scope = state.scopeForRequest()
  const { method, url, headers } = request
  if (method === 'HEAD' && !scope.find(method, url) && !routeOf(state, method, url).match) {
    return respond(state, new Request(url, { headers }), callLog)
  }
  const preferences = parsePrefer(headers.get('prefer'))
  if (Number.isNaN(preferences.status))
    return problem(400, 'In the Prefer header, code takes a status, as in code=404.')
  const fallback = async () => {
    const generated = await generate(state, scope, request, preferences)
    if (generated) return generated
    await scope.simulations.running?.runTriggers(await scope.capture(request))
    return unmatched(state, scope, request, callLog)
  }
  const hasPreference = preferences.status !== undefined || preferences.example !== undefined
  const example = hasPreference && preferredExample(scope, request, preferences)
  const chosen = example
    ? await serveFrom(scope, request, example)
    : hasPreference && (await generate(state, scope, request, preferences))
  const response = chosen || (await serve(scope, request, fallback))!
  if (response.status !== 0) return response
  return problem(
    500,
    'The response breaks a contract in block mode, or could not be made. The terminal says why.',
  )
}
