import { readFile } from 'node:fs/promises'
import {
  compileUrlPattern,
  type ErrorCode,
  inspectBody,
  isSecretField,
  MASK,
  MockproofError,
  splitOnce,
  splitUrl,
  toUrlTarget,
  tryParseJson,
} from '@mockproof/core'
import { assertShape } from '@mockproof/validator'
import { problem } from '../response.ts'
import type { Endpoint, Managed } from './endpoint.ts'
import { CONTRACT_ENDPOINTS } from './endpoints/contracts.ts'
import { SIMULATION_ENDPOINTS } from './endpoints/simulations.ts'
import { VARIABLE_ENDPOINTS } from './endpoints/variables.ts'
import { type Access, PREFIX, refusalOf } from './guard.ts'
import { ALL_DEFINITIONS, describeApi, statusOf } from './openapi.ts'

const ENDPOINTS = [...CONTRACT_ENDPOINTS, ...VARIABLE_ENDPOINTS, ...SIMULATION_ENDPOINTS]

const ROUTES = ENDPOINTS.map((endpoint) => {
  const [method, path = ''] = splitOnce(endpoint.route, ' ')
  const schema = { ...endpoint.takes, definitions: ALL_DEFINITIONS }
  return { endpoint, method, matches: compileUrlPattern(path), schema }
})

const STATUSES: Partial<Record<ErrorCode, number>> = { 'unknown-name': 404, 'invalid-usage': 409 }

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>mockproof</title>
<script type="module" src="${PREFIX}/dashboard.js"></script>
</html>
`

const FILES = new Map<string, [type: string, read: () => string | Promise<string>]>([
  ['/', ['text/html', () => PAGE]],
  [
    '/dashboard.js',
    ['text/javascript', () => readFile(new URL('dashboard.js', import.meta.url), 'utf8')],
  ],
])

const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'self'; img-src data:; frame-ancestors 'none'",
}

const send = (text: string | null, type: string, status = 200) =>
  new Response(text, {
    status,
    headers: { ...HEADERS, ...(text !== null && { 'content-type': `${type}; charset=utf-8` }) },
  })

/** A definition or an item may hold a credential under its usual name. A template holds none. */
function hideCredential(name: string, value: unknown): unknown {
  if ((!isSecretField(name) && name !== 'cookie') || name.startsWith('access-control-'))
    return value
  return typeof value === 'string' && !value.includes('{{') ? MASK : value
}

async function bodyOf(request: Request, { takes }: Endpoint, schema: object): Promise<unknown> {
  if (!takes) return undefined
  const parsed = tryParseJson((await request.text()) || '{}')
  if (!parsed || inspectBody(parsed.value) !== 'json')
    throw new MockproofError('invalid-config', 'The body is not JSON, or is nested too deep.')
  assertShape(parsed.value, schema, 'invalid-config', 'The body')
  return parsed.value
}

/** Answers a request under the management API's prefix. */
export async function manage(
  request: Request,
  managed: Managed,
  access: Access,
): Promise<Response> {
  const path =
    splitUrl(request.url)
      .path.slice(PREFIX.length)
      .replace(/^\/instances\b/, '/simulations') || '/'
  const file = request.method === 'GET' ? FILES.get(path) : undefined
  const refusal = refusalOf(request, access, file !== undefined)
  if (refusal) return refusal
  if (file) return send(await file[1](), file[0])
  if (path === '/openapi.json') return send(describeApi(ENDPOINTS), 'application/json')

  const target = toUrlTarget(path)
  const found = ROUTES.find(({ method, matches }) => method === request.method && matches(target))
  const unknown = `The management API has no such operation. ${PREFIX}/openapi.json lists them.`
  if (!found) return problem(404, unknown)
  const { endpoint, matches, schema } = found
  const { variables } = managed.state.world
  try {
    const body = (await bodyOf(request, endpoint, schema)) as never
    const param = (name: string) => matches(target)![name]!
    const query = new URL(request.url).searchParams
    const value: unknown = await endpoint.run({ ...managed, param, query, body })
    const text = endpoint.gives ? JSON.stringify(variables.mask(value), hideCredential) : null
    return send(text, 'application/json', statusOf(endpoint))
  } catch (error) {
    if (!(error instanceof MockproofError)) throw error
    return problem(STATUSES[error.code] ?? 400, variables.mask(error.message))
  }
}
