export { Credentials } from './credentials.ts'
export type { ProviderOptions } from './provider.ts'
export { runUseCases } from './use-cases/run.ts'
export { verifyProvider } from './verify/verify.ts'
