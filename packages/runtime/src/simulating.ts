export { type Service, simulate, type Simulations } from './api/simulate.ts'
export { type Running, starterFor } from './simulating/running.ts'
