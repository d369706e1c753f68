import path from 'node:path'
import type { FindingCode, Mode, RequestMode, Severity, UnmockedPolicy } from '@mockproof/core'

export interface ContractConfig {
  /** An OpenAPI or Swagger document, or a rules file: a path or a URL. */
  source: string
  /** A path prefix, on any host, or an absolute URL. */
  baseUrl?: string
  mode?: Mode | 'strict'
  strict?: boolean
  requests?: RequestMode
  errorTemplate?: unknown
  timeout?: number
  allowRemoteRefs?: boolean | string[]
}

/** What `mockproof.config.json`, or the default export of `mockproof.config.ts`, holds. */
export interface ConfigFile {
  version?: 1
  contractReportPath?: string
  contracts: ContractConfig[]
  onUnmocked?: UnmockedPolicy
  severity?: Partial<Record<FindingCode, Severity | 'off'>>
}

export interface Config extends Omit<ConfigFile, 'version' | 'contractReportPath'> {
  /** The folder that paths in the config, in records and in reports start from. */
  root: string
  file: string | undefined
  recordsFolder: string
  jsonReport: string
  markdownReport: string
}

export function resolveConfig(written: ConfigFile, root: string, file?: string): Config {
  const { contracts, onUnmocked, severity } = written
  const { contractReportPath = '.mockproof/contract-report.md' } = written
  return {
    contracts,
    onUnmocked,
    severity,
    root,
    file,
    recordsFolder: path.resolve(root, '.mockproof/records'),
    jsonReport: path.resolve(root, '.mockproof/report.json'),
    markdownReport: path.resolve(root, contractReportPath.replaceAll('\\', '/')),
  }
}
