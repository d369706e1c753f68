export { type Running, starterFor } from './running.ts'
export { type Service, simulate, type Simulations } from './simulate.ts'
