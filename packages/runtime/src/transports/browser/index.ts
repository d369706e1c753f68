export { holdRequests } from './hold.ts'
export { browserTransport } from './transport.ts'
