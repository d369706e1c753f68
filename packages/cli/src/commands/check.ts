import { failsRun } from '@mockproof/core'
import { Checker, recheck, wantsColor, writeFileDeep, writeReports } from '@mockproof/project'
import { type Format, FORMATS } from '@mockproof/reporter'
import { defineCommand } from '../command.ts'
import { configFrom, CONTRACT_FLAGS } from '../contracts.ts'

export const check = defineCommand({
  summary: 'Check recorded mocks against the contracts: by default, those of the last test run.',
  operands: '[files or folders]',
  flags: {
    ...CONTRACT_FLAGS,
    format: { choices: Object.keys(FORMATS) as Format[], description: 'The default is text.' },
    output: { value: 'FILE', description: 'Write the report there, and not to the terminal.' },
    verbose: { description: 'List the mocks that passed, in place of counting them.' },
  },
  async run(values, paths) {
    const { format = 'text', output, verbose } = values
    const config = await configFrom(values)
    const checker = await Checker.load(config)
    const report = await recheck(checker, paths.length > 0 ? paths : [config.recordsFolder])
    if (config.file !== undefined) writeReports(config, report)
    const text = FORMATS[format](report, { verbose, color: output === undefined && wantsColor() })
    if (output === undefined) process.stdout.write(text)
    else writeFileDeep(output, text)
    return failsRun(report) ? 1 : 0
  },
})
