import { didYouMean, messageOf, usageError } from '@mockproof/core'
import { printableLines } from '@mockproof/reporter'
import { version } from '../../../package.json' with { type: 'json' }
import { type Command, parseArguments } from './command.ts'
import { baseline } from './commands/baseline.ts'
import { check } from './commands/check.ts'
import { diff } from './commands/diff.ts'
import { github } from './commands/github.ts'
import { init } from './commands/init.ts'
import { lint } from './commands/lint.ts'
import { run } from './commands/run.ts'
import { serve } from './commands/serve.ts'
import { verify } from './commands/verify.ts'
import { commandHelp, programHelp } from './help.ts'

const COMMANDS: Record<string, Command> = {
  init,
  check,
  lint,
  baseline,
  diff,
  github,
  serve,
  run,
  verify,
}

const isHelp = (word: string) => word === '--help' || word === '-h'

function print(text: string): number {
  console.log(text)
  return 0
}

async function dispatch([name = '--help', ...args]: string[]): Promise<number> {
  if (name === 'help') return dispatch([...args, '--help'])
  if (isHelp(name)) return print(programHelp(COMMANDS))
  if (name === '--version' || name === '-v') return print(version)
  if (!Object.hasOwn(COMMANDS, name)) {
    const hint = didYouMean(name, Object.keys(COMMANDS)) ?? 'See "mockproof --help".'
    throw usageError(`There is no command "${name}".`, hint)
  }
  const command = COMMANDS[name]!
  if (args.some(isHelp)) return print(commandHelp(name, command))
  const { values, operands } = parseArguments(name, command, args)
  return command.run(values, operands)
}

/** Runs the command line, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args)
  } catch (error) {
    console.error(`mockproof: ${printableLines(messageOf(error))}`)
    return 2
  }
}
