import { throwIssues } from '@mockproof/core'
import { mergeSetups, setupIssues, type SimulationSetup } from '@mockproof/simulation'
import { assertShape, checkFormatLevels } from '@mockproof/validator'
import schema from '../../../../schema.json' with { type: 'json' }
import { exceptionIssues } from '../suppressions/exceptions.ts'
import type { ConfigFile } from './config.ts'

export const CONFIG_DEFINITIONS: Record<string, object> = schema.definitions

const { simulations, variables, profiles, activeProfile, seed, clock, startTime } =
  schema.properties
const SETUP = {
  type: 'object',
  properties: { simulations, variables, profiles, activeProfile, seed, clock, startTime },
  definitions: schema.definitions,
}

export function assertConfig(written: unknown, subject: string): asserts written is ConfigFile {
  assertShape(written, schema, 'invalid-config', subject)
  const config = written as ConfigFile
  const exceptions = config.exceptions?.flatMap((one, index) =>
    exceptionIssues(one, `exceptions[${index}]`),
  )
  const formats = config.contracts?.flatMap((one, index) =>
    checkFormatLevels(one.formats, `contracts[${index}].formats`),
  )
  throwIssues(
    [...(formats ?? []), ...(exceptions ?? []), ...setupIssues(config)],
    'invalid-config',
    subject,
  )
}

/** Holds a setup to the config's rules, and gives it together with the `earlier` one. */
export function addSetup(
  earlier: SimulationSetup,
  added: object,
  subject: string,
): SimulationSetup {
  // A key that is set to undefined is absent.
  assertShape(JSON.parse(JSON.stringify(added)), SETUP, 'invalid-simulation', subject)
  const whole = mergeSetups(earlier, added)
  throwIssues(setupIssues(added, whole), 'invalid-simulation', subject)
  return whole
}
