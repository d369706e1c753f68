import type { JsonObject } from '@mockproof/core'
import { addSetup } from '@mockproof/project'
import type { Registry, Simulation } from '@mockproof/simulation'
import { type Call, endpoint, type Endpoint } from '../endpoint.ts'
import { listOf, OBJECT, ref, shape, TEXT } from '../schemas.ts'

type Key = 'routes' | 'pipeline' | 'chains' | 'syncRules'

export const SIMULATION = '/simulations/{simulation}'

export const simulationOf = ({
  state,
  param,
}: Pick<Call<unknown>, 'state' | 'param'>): Simulation => state.world.get(param('simulation'))

const registryOf = (call: Call<unknown>, key: Key) =>
  simulationOf(call)[key] as unknown as Registry<JsonObject>

/**
 * Replaces the items of a registry with what `change` makes of them, and gives the registry. An edit
 * is held to the same rules as the config, and changes nothing if it breaks one.
 */
function edit(
  call: Call<unknown>,
  key: Key,
  change: (items: readonly JsonObject[]) => JsonObject[],
) {
  const { setup, variables } = call.state.world
  const registry = registryOf(call, key)
  const items = change(registry.all)
  const earlier = { simulations: setup.simulations, profiles: variables.profiles }
  addSetup(
    earlier,
    { simulations: [{ ...simulationOf(call).current, [key]: items }] },
    'The change',
  )
  registry.replace(items)
  return registry
}

/** The operations that routes, stages, chains and sync rules have in common. */
export function registryEndpoints(
  key: Key,
  listPath: string,
  itemsPath: string,
  name: string,
  noun: string,
): Endpoint[] {
  const [list, items, gives] = [SIMULATION + listPath, SIMULATION + itemsPath, ref(name)]
  const all = listOf(gives)
  const itemOf = (call: Call<unknown>) => registryOf(call, key).get(call.param('id'))
  const switching = (verb: 'enable' | 'disable', position: string) =>
    endpoint(`POST ${items}/{id}/${verb}`, `Switch a ${noun} ${position}`, { gives }, (call) => {
      registryOf(call, key)[verb](call.param('id'))
      return itemOf(call)
    })
  return [
    endpoint(
      `GET ${list}`,
      `The ${noun}s, in order`,
      { gives: all },
      (call) => registryOf(call, key).all,
    ),
    endpoint<JsonObject[]>(
      `PUT ${list}`,
      `Replace the ${noun}s`,
      { takes: all, gives: all },
      (call) => edit(call, key, () => call.body).all,
    ),
    endpoint<{ order: string[] }>(
      `POST ${list}/reorder`,
      `Put the named ${noun}s first`,
      { takes: shape({ order: listOf(TEXT) }), gives: all },
      (call) => {
        registryOf(call, key).reorder(call.body.order)
        return registryOf(call, key).all
      },
    ),
    endpoint<JsonObject>(
      `POST ${items}`,
      `Add a ${noun}`,
      { takes: gives, gives, status: 201 },
      (call) => edit(call, key, (old) => [...old, call.body]).all.at(-1),
    ),
    endpoint(`GET ${items}/{id}`, `One ${noun}`, { gives }, itemOf),
    endpoint<JsonObject>(
      `PATCH ${items}/{id}`,
      `Replace some keys of a ${noun}`,
      { takes: OBJECT, gives },
      (call) => {
        const item = itemOf(call)
        const patched = { ...item, ...call.body, id: item.id }
        return edit(call, key, (old) => old.with(old.indexOf(item), patched)).get(item.id)
      },
    ),
    endpoint(`DELETE ${items}/{id}`, `Remove a ${noun}`, {}, (call) => {
      const item = itemOf(call)
      edit(call, key, (old) => old.filter((other) => other !== item))
    }),
    switching('enable', 'on'),
    switching('disable', 'off'),
  ]
}
