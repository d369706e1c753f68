export {
  clearMocks,
  getMocks,
  getRequestCount,
  getRequestCounts,
  getRequests,
  mockRequest,
  observe,
  waitForRequest,
  waitForRequests,
} from './api.ts'
export { type Host, onlyScope, type Scopes, slot } from './host.ts'
export { mocksOf } from './mocks.ts'
export { Network } from './network.ts'
export type { MswInstance } from './observe.ts'
export { Outbox } from './outbox.ts'
export { raise, Scope, type Session } from './scope.ts'
export type {
  Exchange,
  MockedRequest,
  MockedResponse,
  MockInfo,
  MockOptions,
  RequestOptions,
  Resolver,
  WaitOptions,
} from './types.ts'
export { ASSET_ENDINGS, isUnderBase } from './assets.ts'
export { readWire } from './body.ts'
export { defer, within } from './clock.ts'
export { serve } from './serve.ts'
export { type Trace, traceOf } from './trace.ts'
export { witness, type Witnessed } from './witness.ts'
