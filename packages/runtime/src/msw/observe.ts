import { http, type HttpHandler } from 'msw'
import { slot } from '../host.ts'
import { serve } from '../serve.ts'
import { type Trace, traceOf } from '../trace.ts'
import { witness } from '../witness.ts'
import { claim } from './claim.ts'
import { handlerTrace, responseTrace, whileTracingResponses } from './tracing.ts'

/** What `setupServer()` and `setupWorker()` return, as far as we use it. */
export interface MswInstance {
  use(...handlers: never[]): void
  resetHandlers(...handlers: never[]): void
  listHandlers(): readonly object[]
  start?: (...options: never[]) => unknown
}

/** A resolver may read the body that it is given, so each request is copied before the first runs. */
const unread = new WeakMap<Request, Request>()

function hookHandler(handler: HttpHandler, added: Trace): void {
  const run = handler.run.bind(handler)
  const { header: alias, method, path } = handler.info
  const own = {
    alias,
    method: typeof method === 'string' ? method : '*',
    url: typeof path === 'function' ? '*' : String(path),
    trace: handlerTrace(handler, added),
    isCalled: () => handler.isUsed,
  }
  slot.handlers.add(own)
  handler.run = async (context) => {
    const { request } = context
    const scope = slot.host?.scopes.ofRequest()
    if (!scope) return run(context)
    if (request.body && !unread.has(request)) unread.set(request, request.clone())
    const result = await scope.track(whileTracingResponses(() => run(context)))
    const response = result?.response
    if (response && response.headers.get('x-msw-intention') !== 'passthrough') {
      const params = Object.entries(result.parsedResult?.match.params ?? {}).map(
        ([name, value]) => [name, String(value)] as const,
      )
      slot.handlers.answered(own)
      const trace = { stack: own.trace.stack, response: responseTrace(response) }
      witness(scope, trace, {
        alias,
        request: unread.get(request) ?? request,
        response,
        params: Object.fromEntries(params),
      })
    }
    return result
  }
}

/** GraphQL and WebSocket handlers have no method, and are no matter for OpenAPI. */
function isHttpHandler(handler: object): handler is HttpHandler {
  return 'info' in handler && 'method' in Object(handler.info)
}

/** Takes only what a mock takes, and leaves the rest to the team's handlers and policy. */
function createGate(): HttpHandler {
  const handler = http.all(
    ({ request }) => slot.host?.scopes.ofRequest().find(request.method, request.url) !== undefined,
    ({ request }) => slot.host && serve(slot.host.scopes.ofRequest(), request, () => undefined),
  )
  claim(handler)
  return handler
}

let gate: HttpHandler | undefined

/**
 * Hooks the handlers that an instance has now, and puts the test's mocks in front of them.
 * `observed` is where it was passed to `observe()`.
 */
export function share(instance: MswInstance, observed: Trace): void {
  if (claim(instance)) {
    const [use, reset] = [instance.use.bind(instance), instance.resetHandlers.bind(instance)]
    const hookAll = (added: Trace) => {
      for (const handler of instance.listHandlers().filter(isHttpHandler).filter(claim))
        hookHandler(handler, added)
    }
    instance.use = function hookedUse(...handlers) {
      use(...handlers)
      hookAll(traceOf(hookedUse))
    }
    instance.resetHandlers = function hookedReset(...handlers) {
      reset(...handlers)
      hookAll(traceOf(hookedReset))
      slot.host?.adopt()
    }
    const { start } = instance
    if (start) {
      instance.start = async (...options) => {
        await slot.host?.ready()
        return start.apply(instance, options)
      }
    }
    hookAll(observed)
  }
  const hasMocks = slot.host?.scopes.ofRequest().hasMocks
  if (hasMocks && (!gate || instance.listHandlers()[0] !== gate))
    instance.use((gate ??= createGate()) as never)
}
