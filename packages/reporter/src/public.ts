export type { ContractSummary, Report, Result, Summary } from '@mockproof/core'
export { formatJson } from './json.ts'
export { formatMarkdown } from './markdown.ts'
export { formatText, type TextOptions } from './text.ts'
