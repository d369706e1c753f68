import { MockproofError, usageError } from '@mockproof/core'
import { addSetup } from '@mockproof/project'
import {
  type ProfileDefinition,
  type SimulationSetup,
  toVariable,
  unknownName,
  type VariableEntry,
  variablesOf,
} from '@mockproof/simulation'
import type { ServerState } from '../../state.ts'
import { endpoint } from '../endpoint.ts'
import { FLAG, listOf, mapOf, ref, shape, TEXT } from '../schemas.ts'

function showVariables({ world }: ServerState) {
  return world.variables
    .list()
    .map(({ owner, isSecret = false, ...rest }) => ({ ...rest, scopeId: owner, isSecret }))
}

function showProfiles({ world: { variables } }: ServerState) {
  return { active: variables.activeProfile(), profiles: variables.profiles }
}

const current = ({ world }: ServerState): SimulationSetup => ({
  simulations: world.setup.simulations,
  profiles: world.variables.profiles,
})

/** A caller may give a secret its value, but may not have one read from the server's environment. */
function add(state: ServerState, added: SimulationSetup): void {
  const { world, checker } = state
  const whole = addSetup(current(state), added, 'The body')
  const variables = variablesOf({
    ...whole,
    simulations: whole.simulations?.map(({ variables: _, ...rest }) => rest),
  })
  if (variables.some(({ env }) => env !== undefined)) {
    throw new MockproofError(
      'invalid-simulation',
      'Only the config can read the environment. Give the variable a "value".',
    )
  }
  for (const variable of variables) world.variables.set(variable)
  for (const secret of world.variables.secrets) checker.secrets.add(secret)
}

export const VARIABLE_ENDPOINTS = [
  endpoint(
    'GET /variables',
    'Every variable. Secrets are masked',
    { gives: listOf(ref('listedVariable')) },
    ({ state }) => showVariables(state),
  ),
  endpoint<VariableEntry>(
    'POST /variables',
    'Set a variable',
    { takes: ref('variable'), gives: ref('listedVariable'), status: 201 },
    ({ state, body }) => {
      add(state, { variables: [body] })
      return showVariables(state).at(-1)
    },
  ),
  endpoint(
    'DELETE /variables/{key}',
    'Remove a variable. The default scope is global',
    { query: ['scope', 'scopeId'] },
    ({ state, param, query }) => {
      const entry = {
        key: param('key'),
        scope: query.get('scope') ?? undefined,
        scopeId: query.get('scopeId') ?? undefined,
      } as VariableEntry
      if (state.world.variables.delete(toVariable(current(state), entry))) return
      const known = showVariables(state).map(({ key }) => key)
      throw unknownName('variable', entry.key, known)
    },
  ),
  endpoint<{ simulation?: string; sandboxId?: string; profileId?: string; keys?: string[] }>(
    'POST /variables/resolve',
    'The value and the source of each variable. sandboxId is the same as simulation',
    {
      takes: shape({
        'simulation?': TEXT,
        'sandboxId?': TEXT,
        'profileId?': TEXT,
        'keys?': listOf(TEXT),
      }),
      gives: shape({ resolved: mapOf(shape({ 'value?': {}, source: TEXT, isSecret: FLAG })) }),
    },
    ({ state: { world }, body: { sandboxId, simulation = sandboxId, profileId, keys } }) => {
      const all = Object.entries(
        world.variables.resolve(simulation && world.get(simulation).name, profileId),
      )
      return { resolved: Object.fromEntries(all.filter(([key]) => keys?.includes(key) ?? true)) }
    },
  ),
  endpoint(
    'GET /profiles',
    'The profiles, and the active one',
    { gives: ref('profiles') },
    ({ state }) => showProfiles(state),
  ),
  endpoint<ProfileDefinition>(
    'POST /profiles',
    'Add a profile',
    { takes: ref('profile'), gives: ref('profiles'), status: 201 },
    ({ state, body }) => {
      const { profiles } = state.world.variables
      const { variables: _, ...profile } = body
      if (profiles.some(({ name }) => name === profile.name))
        throw usageError(`There is already a profile "${profile.name}".`)
      add(state, { profiles: [body] })
      profiles.push(profile)
      return showProfiles(state)
    },
  ),
  endpoint<{ name?: string }>(
    'PUT /profiles/active',
    'Switch profiles. With no name, none is active',
    { takes: shape({ 'name?': TEXT }), gives: ref('profiles') },
    ({ state, body }) => {
      state.world.variables.useProfile(body.name)
      return showProfiles(state)
    },
  ),
]
