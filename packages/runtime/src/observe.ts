import { http, type HttpHandler } from 'msw'
import { slot } from './host.ts'
import { serve } from './serve.ts'
import { type Trace, traceOf } from './trace.ts'
import { witness } from './witness.ts'

/** What `setupServer()` and `setupWorker()` return, as far as we use it. */
export interface MswInstance {
  use(...handlers: never[]): void
  resetHandlers(...handlers: never[]): void
  listHandlers(): readonly object[]
  start?: (...options: never[]) => unknown
}

// On the objects themselves, since they outlive this module where files share a worker.
const TRACE = Symbol.for('mockproof.trace')
const HOOKED = Symbol.for('mockproof.hooked')

/** True the first time that it is asked about an object. */
function claim(target: object): boolean {
  return !(HOOKED in target) && Reflect.defineProperty(target, HOOKED, { value: true })
}

/** msw 3 notes a line of its own as each handler's origin, so the real one is taken here. */
export function traceHandlers(): void {
  if (!claim(http) || !http.get('/', () => {}).info.callFrame?.includes('msw')) return
  for (const [method, create] of Object.entries(http)) {
    Reflect.set(http, method, function traced(...parameters: Parameters<typeof create>) {
      return Object.defineProperty(create(...parameters), TRACE, { value: traceOf(traced) })
    })
  }
}

/** A resolver may read the body that it is given, so each request is copied before the first runs. */
const unread = new WeakMap<Request, Request>()

function hookHandler(handler: HttpHandler): void {
  const run = handler.run.bind(handler)
  const trace = (Reflect.get(handler, TRACE) as Trace | undefined) ?? {
    stack: handler.info.callFrame,
  }
  handler.run = async (context) => {
    const { request } = context
    const scope = slot.host?.scopes.ofRequest()
    if (!scope) return run(context)
    if (request.body && !unread.has(request)) unread.set(request, request.clone())
    const result = await scope.track(run(context))
    const response = result?.response
    if (response && response.headers.get('x-msw-intention') !== 'passthrough') {
      const params = Object.entries(result.parsedResult?.match.params ?? {}).map(
        ([name, value]) => [name, String(value)] as const,
      )
      const alias = handler.info.header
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

/** Hooks the handlers that an instance has now, and puts the test's mocks in front of them. */
export function share(instance: MswInstance): void {
  if (claim(instance)) {
    const [use, reset] = [instance.use.bind(instance), instance.resetHandlers.bind(instance)]
    const hookAll = () =>
      instance.listHandlers().filter(isHttpHandler).filter(claim).forEach(hookHandler)
    instance.use = (...handlers) => {
      use(...handlers)
      hookAll()
    }
    instance.resetHandlers = (...handlers) => {
      reset(...handlers)
      hookAll()
      slot.host?.adopt()
    }
    const { start } = instance
    if (start) {
      instance.start = async (...options) => {
        await slot.host?.ready()
        return start.apply(instance, options)
      }
    }
    hookAll()
  }
  const hasMocks = slot.host?.scopes.ofRequest().hasMocks
  if (hasMocks && (!gate || instance.listHandlers()[0] !== gate))
    instance.use((gate ??= createGate()) as never)
}
