import {
  finding,
  type GenerateOptions,
  MockproofError,
  sentences,
  showList,
  splitUrl,
} from '@mockproof/core'
import { route } from '@mockproof/project'
import { capture, describeNearest, type Scope, serve, serveFrom } from '@mockproof/runtime'
import type { Journal } from './journal.ts'
import { problem } from './response.ts'
import type { Service } from './service.ts'

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']

/** RFC 7240, with the preferences that Prism has made usual: `code=404, example=name`. */
function wishesIn(header: string | null): GenerateOptions {
  const pairs = Array.from(
    header?.matchAll(/(\w+)\s*=\s*(?:"([^"]*)"|([^\s,;]*))/g) ?? [],
    ([, name, quoted, bare]) => [name!.toLowerCase(), quoted ?? bare] as const,
  )
  const wishes = new Map(pairs)
  const status = wishes.get('code') ?? wishes.get('status')
  return {
    status: status === undefined ? undefined : Number(status),
    example: wishes.get('example'),
    seed: wishes.get('seed'),
  }
}

function routeOf({ checker }: Service, method: string, url: string) {
  return route(checker.entries, { kind: 'served', request: { method, url } })
}

function unmatched(service: Service, scope: Scope, request: Request, journal: Journal): Response {
  const { method, url } = request
  const { path } = splitUrl(url)
  const { checker, world } = service
  const allowed = METHODS.filter(
    (other) => other !== method && (routeOf(service, other, url).match ?? scope.find(other, url)),
  )
  const bases = [
    ...new Set([
      ...checker.entries.flatMap(({ contract }) => contract.bases),
      ...world.simulations.map(({ baseUrl }) => baseUrl),
    ]),
  ]
  const hint =
    routeOf(service, method, url).finding?.hint ??
    `The mocks are under ${bases.join(', ') || 'no path'}.`
  const found = world.variables.mask(
    finding(
      'undocumented-operation',
      'request',
      `no example, route or operation takes ${method} ${path}`,
      { hint },
    ),
  )
  const status = allowed.length > 0 && !scope.find(method, url) ? 405 : 404
  journal.add({
    alias: 'none',
    outcome: 'warning',
    findings: [found],
    method,
    url: world.variables.mask(path),
    status,
  })
  const closest = describeNearest(scope, request).map((line) => line.trim())
  return problem(
    status,
    `There is ${found.message.replace('takes', 'that takes')}. ${hint}`,
    closest.length > 0 ? { closest } : {},
    status === 405 ? { allow: allowed.join(', ') } : {},
  )
}

async function generate(
  service: Service,
  scope: Scope,
  request: Request,
  wishes: GenerateOptions,
): Promise<Response | undefined> {
  try {
    const mock = service.generated.get(
      routeOf(service, request.method, request.url),
      request.headers.get('accept') ?? '',
      wishes,
    )
    return mock && (await serveFrom(scope, request, { mock, params: {} }))
  } catch (error) {
    if (!(error instanceof MockproofError)) throw error
    if (wishes.status === undefined && wishes.example === undefined)
      return problem(500, error.message)
    const files = [...scope.takers(request.method, request.url)]
      .filter(({ mock }) => mock.extras.location)
      .map(({ mock }) => mock.alias)
    return problem(
      400,
      sentences(
        'The Prefer header cannot be met.',
        error.message,
        files.length > 0 ? `The example files are ${showList(files)}.` : undefined,
      ),
    )
  }
}

/** With `Prefer`, an example file is chosen by its status and name, whatever else it asks of a request. */
function preferredExample(
  scope: Scope,
  { method, url }: Request,
  { status, example }: GenerateOptions,
) {
  return [...scope.takers(method, url)].find(
    ({ mock: { alias, options, extras } }) =>
      extras.location &&
      (status ?? options.status) === options.status &&
      (example ?? alias) === alias,
  )
}

/** Answers from routes and examples, else from the contracts, else with the reason that it cannot. */
export async function respond(
  service: Service,
  request: Request,
  journal: Journal,
): Promise<Response> {
  const scope = service.scope.fork()
  const { method, url, headers } = request
  if (method === 'HEAD' && !scope.find(method, url) && !routeOf(service, method, url).match) {
    return respond(service, new Request(url, { headers }), journal)
  }
  const wishes = wishesIn(headers.get('prefer'))
  if (Number.isNaN(wishes.status))
    return problem(400, 'In the Prefer header, code takes a status, as in code=404.')
  const fallback = async () => {
    const generated = await generate(service, scope, request, wishes)
    if (generated) return generated
    await scope.simulation?.notice(await capture(scope, request, {}))
    return unmatched(service, scope, request, journal)
  }
  const isChoosy = wishes.status !== undefined || wishes.example !== undefined
  const example = isChoosy && preferredExample(scope, request, wishes)
  const chosen = example
    ? await serveFrom(scope, request, example)
    : isChoosy && (await generate(service, scope, request, wishes))
  const response = chosen || (await serve(scope, request, fallback))!
  if (response.status !== 0) return response
  return problem(
    500,
    'The response breaks a contract in block mode, or could not be made. The terminal says why.',
  )
}
