import { failsRun, type Report } from '@mockproof/core'
import { wantsColor, writeFileDeep } from '@mockproof/project'
import { FORMATS, type TerminalOptions } from '@mockproof/reporter'
import type { Values } from './command.ts'

export function outputFlags<Formats extends object>(formats: Formats) {
  return {
    format: {
      choices: Object.keys(formats) as (keyof Formats & string)[],
      description: 'The default is text.',
    },
    output: { value: 'FILE', description: 'Write the report there, and not to the terminal.' },
  } as const
}

export const REPORT_FLAGS = {
  ...outputFlags(FORMATS),
  verbose: {
    description:
      'List what is otherwise counted: each finding, what passed, and what is not covered.',
  },
} as const

export function emit(
  format: (options: TerminalOptions) => string,
  output: string | undefined,
): void {
  if (output === undefined) process.stdout.write(format({ color: wantsColor() }))
  else writeFileDeep(output, format({}))
}

/** Prints or writes a report as the flags say, and gives the exit code. */
export function emitReport(
  report: Report,
  { format = 'text', output, verbose }: Values<typeof REPORT_FLAGS>,
  htmlReport?: string,
): number {
  emit((options) => FORMATS[format](report, { ...options, verbose, htmlReport }), output)
  return failsRun(report) ? 1 : 0
}
