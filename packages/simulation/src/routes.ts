import {
  compileUrlPattern,
  isObject,
  type MockedRequest,
  showValue,
  splitUrl,
  type UrlMatcher,
} from '@mockproof/core'
import { act } from './collection-actions.ts'
import type { SimulationContext } from './context.ts'
import type { ResponseDefinition, RouteDefinition } from './definitions.ts'
import { type DraftResponse, INJECTED_BODY } from './draft-response.ts'
import { render, renderHeaders, type TemplateData } from './template.ts'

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

function over(
  draft: DraftResponse,
  written: ResponseDefinition,
  templateData: TemplateData,
): DraftResponse {
  return {
    ...draft,
    status: statusOf(written) ?? draft.status,
    headers: { ...draft.headers, ...renderHeaders(written.headers, templateData) },
    body: 'body' in written ? render(written.body, templateData) : draft.body,
  }
}

async function ownResponse(
  simulation: SimulationContext,
  route: RouteDefinition,
  templateData: TemplateData,
): Promise<DraftResponse> {
  const { response = {}, collection } = route
  if (typeof response === 'function') {
    // What a function gives may hold a request's text, so it is no template.
    const given: unknown = await response(templateData.request, simulation.routeContext())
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
    return over({ status: 200, headers: {}, body: undefined }, response, templateData)
  const effect = { ...act(route, simulation.collection(collection), templateData), headers: {} }
  return effect.status >= 400
    ? effect
    : over(effect, response, { ...templateData, result: effect.body })
}

/** A route's response, or what a chain has put in its place. */
export async function respond(
  simulation: SimulationContext,
  route: RouteDefinition & { id: string },
  request: MockedRequest,
): Promise<DraftResponse> {
  const templateData = simulation.templateData(request)
  const override = simulation.overrides.get(route.id)
  const status = override && statusOf(override.response)
  // The override was filled in when its step ran.
  const apply = (
    draft: DraftResponse,
    { headers, body = draft.body }: ResponseDefinition,
  ): DraftResponse => ({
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
  const draft = await ownResponse(simulation, route, templateData)
  return override ? apply(draft, override.response) : draft
}

export const describeRoute = ({ method = 'GET', path }: RouteDefinition) => `${method} ${path}`
