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

/** An edit is held to the same rules as the config, and changes nothing if it breaks one. */
function replace(call: Call<unknown>, key: Key, items: JsonObject[]): void {
  const { setup, variables } = call.state.world
  const edited = { ...simulationOf(call).current, [key]: items }
  addSetup(
    { simulations: setup.simulations, profiles: variables.profiles },
    { simulations: [edited] },
    'The change',
  )
  registryOf(call, key).replace(items)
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
  const itemOf = (call: Call<unknown>) => registryOf(call, key).get(call.param('id'))
  const switching = (verb: 'enable' | 'disable') =>
    endpoint(
      {
        route: `POST ${items}/{id}/${verb}`,
        summary: `Switch a ${noun} ${verb === 'enable' ? 'on' : 'off'}`,
        gives,
      },
      (call) => {
        registryOf(call, key)[verb](call.param('id'))
        return itemOf(call)
      },
    )
  return [
    endpoint(
      { route: `GET ${list}`, summary: `The ${noun}s, in order`, gives: listOf(gives) },
      (call) => registryOf(call, key).all,
    ),
    endpoint<JsonObject[]>(
      {
        route: `PUT ${list}`,
        summary: `Replace the ${noun}s`,
        takes: listOf(gives),
        gives: listOf(gives),
      },
      (call) => {
        replace(call, key, call.body)
        return registryOf(call, key).all
      },
    ),
    endpoint<{ order: string[] }>(
      {
        route: `POST ${list}/reorder`,
        summary: `Put the named ${noun}s first`,
        takes: shape({ order: listOf(TEXT) }),
        gives: listOf(gives),
      },
      (call) => {
        registryOf(call, key).reorder(call.body.order)
        return registryOf(call, key).all
      },
    ),
    endpoint<JsonObject>(
      { route: `POST ${items}`, summary: `Add a ${noun}`, takes: gives, gives, status: 201 },
      (call) => {
        replace(call, key, [...registryOf(call, key).all, call.body])
        return registryOf(call, key).all.at(-1)
      },
    ),
    endpoint({ route: `GET ${items}/{id}`, summary: `One ${noun}`, gives }, itemOf),
    endpoint<JsonObject>(
      {
        route: `PATCH ${items}/{id}`,
        summary: `Replace some keys of a ${noun}`,
        takes: OBJECT,
        gives,
      },
      (call) => {
        const old = itemOf(call)
        replace(
          call,
          key,
          registryOf(call, key).all.map((item) =>
            item === old ? { ...old, ...call.body, id: old.id } : item,
          ),
        )
        return registryOf(call, key).get(old.id)
      },
    ),
    endpoint({ route: `DELETE ${items}/{id}`, summary: `Remove a ${noun}` }, (call) => {
      const old = itemOf(call)
      replace(
        call,
        key,
        registryOf(call, key).all.filter((item) => item !== old),
      )
    }),
    switching('enable'),
    switching('disable'),
  ]
}
