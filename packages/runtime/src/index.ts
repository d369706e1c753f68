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
export { slot } from './host.ts'
export { Network, onlyScope, type Scopes } from './network.ts'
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
