import {
  compileUrlPattern,
  isObject,
  type MockedRequest,
  showValue,
  splitUrl,
  type UrlMatcher,
} from '@mockproof/core'
import type { Draft, ResponseDefinition, RouteDefinition } from './definitions.ts'
import type { Simulation } from './simulation.ts'
import { act } from './state/actions.ts'
import { render, renderHeaders, type Sources } from './template.ts'

/** A route's or a trigger's path may be written with its simulation's base, or without. */
export function patternsFor(baseUrl: string, path: string): string[] {
  const { origin = '', path: base } = splitUrl(baseUrl)
  const prefix = base.replace(/\/+$/, '')
  if (splitUrl(path).origin !== undefined) return [path]
  const own = path.startsWith('/') ? path : `/${path}`
  const hasBase = prefix !== '' && `${own}/`.startsWith(`${prefix}/`)
  return [...(hasBase ? [origin + own] : []), origin + prefix + own]
}

export function matcherFor(baseUrl: string, path: string): UrlMatcher {
  const matchers = patternsFor(baseUrl, path).map(compileUrlPattern)
  return (target) => matchers.map((matches) => matches(target)).find(Boolean)
}

export function statusOf({ status, statusCode }: ResponseDefinition): number | undefined {
  return status ?? statusCode
}

export const INJECTED_BODY = { error: 'Simulated error' }

function over(draft: Draft, written: ResponseDefinition, sources: Sources): Draft {
  return {
    ...draft,
    status: statusOf(written) ?? draft.status,
    headers: { ...draft.headers, ...renderHeaders(written.headers, sources) },
    body: 'body' in written ? render(written.body, sources) : draft.body,
  }
}

async function ownResponse(
  simulation: Simulation,
  route: RouteDefinition,
  sources: Sources,
): Promise<Draft> {
  const { response = {}, collection } = route
  if (typeof response === 'function') {
    // What a function gives may hold a request's text, so it is no template.
    const given: unknown = await response(sources.request, simulation.routeContext())
    if (
      !isObject(given) ||
      Object.keys(given).some((key) => !['status', 'statusCode', 'headers', 'body'].includes(key))
    ) {
      throw new TypeError(
        `a route's function has to give { status, headers, body }; got ${showValue(given)}`,
      )
    }
    const { headers = {}, body } = given as ResponseDefinition
    const entries = Object.entries(headers).map(
      ([name, value]) => [name.toLowerCase(), String(value)] as const,
    )
    return { status: statusOf(given) ?? 200, headers: Object.fromEntries(entries), body }
  }
  if (collection === undefined)
    return over({ status: 200, headers: {}, body: undefined }, response, sources)
  const effect = { ...act(route, simulation.collection(collection), sources), headers: {} }
  return effect.status >= 400 ? effect : over(effect, response, { ...sources, result: effect.body })
}

/** A route's response, or what a chain has put in its place. */
export async function respond(
  simulation: Simulation,
  route: RouteDefinition & { id: string },
  request: MockedRequest,
): Promise<Draft> {
  const sources = simulation.sources(request)
  const override = simulation.overrides.get(route.id)
  const status = override && statusOf(override.response)
  // The override was filled in when its step ran.
  const apply = (draft: Draft, { headers, body = draft.body }: ResponseDefinition): Draft => ({
    ...draft,
    status: status ?? draft.status,
    headers: { ...draft.headers, ...(headers as Record<string, string>) },
    body,
  })
  if (override && status !== undefined && status >= 400) {
    return apply(
      { status, headers: {}, body: INJECTED_BODY, injected: `the chain "${override.chain}"` },
      override.response,
    )
  }
  const draft = await ownResponse(simulation, route, sources)
  return override ? apply(draft, override.response) : draft
}
