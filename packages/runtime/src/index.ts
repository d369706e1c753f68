export {
  clearMocks,
  getMocks,
  getRequestCount,
  getRequestCounts,
  getRequests,
  mockRequest,
  waitForRequest,
  waitForRequests,
} from './api.ts'
export { slot } from './host.ts'
export { mocksOf } from './mocks.ts'
export { Outbox } from './outbox.ts'
export { raise, Scope, type Session } from './scope.ts'
export { serve } from './serve.ts'
export type { Handle, Transport } from './transport.ts'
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
