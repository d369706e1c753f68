export { holdRequests } from './hold.ts'
export { BrowserTransport } from './transport.ts'
