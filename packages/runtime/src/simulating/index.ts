export type { Running } from './running.ts'
export { type Service, simulate, type Simulations, type Switches } from './simulate.ts'
