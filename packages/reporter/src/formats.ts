import { formatJson } from './json.ts'
import { formatMarkdown } from './markdown.ts'
import { formatText } from './text.ts'

export const FORMATS = { text: formatText, markdown: formatMarkdown, json: formatJson }

export type Format = keyof typeof FORMATS
