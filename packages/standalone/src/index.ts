export type { ConfigFile } from '@mockproof/project'
export { type ErrorCode, type MockedRequest, MockproofError } from '@mockproof/core'
export {
  clearMocks,
  type Exchange,
  getMocks,
  getRequestCount,
  getRequestCounts,
  getRequests,
  type MockedResponse,
  type MockInfo,
  type MockOptions,
  mockExamples,
  mockOperation,
  mockRequest,
  type OperationOptions,
  type Alias,
  type TypedMocks,
  typedMocks,
  type MswInstance,
  observe,
  type RequestOptions,
  type Resolver,
  waitForRequest,
  waitForRequests,
  type WaitOptions,
} from '@mockproof/runtime'
export { startMocking, stopMocking } from './lifecycle.ts'
export type { StartOptions } from './options.ts'
