export {
  clearMocks,
  getMocks,
  getRequestCount,
  getRequestCounts,
  getRequests,
  mockExamples,
  mockOperation,
  mockRequest,
  observe,
  waitForRequest,
  waitForRequests,
} from './api.ts'
export { HandlerLog, type OwnHandler } from './handler-log.ts'
export { type Host, onlyScope, type Scopes, slot } from './host.ts'
export { mocksOf } from './mocks.ts'
export { Network } from './network.ts'
export type { MswInstance } from './msw/observe.ts'
export { prepareSimulations } from './simulating/configured.ts'
export { capture } from './capture.ts'
export { Outbox } from './outbox.ts'
export { raise, Scope, type Session } from './scope.ts'
export type {
  Exchange,
  MockedRequest,
  MockedResponse,
  MockInfo,
  MockOptions,
  OperationOptions,
  RequestOptions,
  Resolver,
  WaitOptions,
} from './types.ts'
export { ASSET_ENDINGS, isUnderBase } from './assets.ts'
export { readWire } from './body.ts'
export { defer, within } from './clock.ts'
export { sentHeaders } from './framing.ts'
export { openGrants } from './grants.ts'
export { type HeaderList, joinHeaders } from './reply.ts'
export { serve, serveFrom } from './serve.ts'
export { traceOf } from './trace.ts'
export { witness, type Witnessed } from './witness.ts'
export { toMock } from './planned.ts'
export type { Mock } from './mock.ts'
export { type Alias, type TypedMocks, typedMocks } from './typed/typed-mocks.ts'
export { describeNearest } from './unmocked.ts'
