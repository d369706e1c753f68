export { type ErrorCode, MockproofError } from '@mockproof/core'
export {
  clearMocks,
  type Exchange,
  getMocks,
  getRequestCount,
  getRequestCounts,
  getRequests,
  type MockedRequest,
  type MockedResponse,
  type MockInfo,
  type MockOptions,
  mockRequest,
  type MswInstance,
  observe,
  type RequestOptions,
  type Resolver,
  waitForRequest,
  waitForRequests,
  type WaitOptions,
} from '@mockproof/runtime'
export { type StartOptions, stopMocking } from './lifecycle.ts'
