import { groupBy, issue, type Issue } from '@mockproof/core'
import { actionOf, parametersOf } from './collection-actions.ts'
import type {
  Named,
  RouteDefinition,
  SimulationDefinition,
  SimulationSetup,
  StepDefinition,
  TargetDefinition,
  Triggered,
} from './definitions.ts'
import { hintFor, identify } from './registry.ts'
import { describeRoute } from './routes.ts'
import { findNamed, profilesOf, variablesOf } from './setup.ts'
import { rootsIn, templateIssues } from './template.ts'
import { conditionIssues } from './triggers.ts'

function each<Item>(
  items: readonly Item[] = [],
  at: string,
  check: (item: Item, at: string) => Issue[],
): Issue[] {
  return items.flatMap((item, index) => check(item, `${at}[${index}]`))
}

function unless(holds: boolean, at: string, message: string, hint: string): Issue[] {
  return holds ? [] : [issue(at, message, hint)]
}

function known(
  noun: string,
  name: string | undefined,
  all: readonly { id?: string; name?: string }[],
  at: string,
): Issue[] {
  const isKnown = name === undefined || all.some((one) => one.id === name || one.name === name)
  if (isKnown) return []
  const names = all.map((one) => one.id ?? one.name ?? '')
  return [issue(at, `there is no ${noun} ${JSON.stringify(name)}`, hintFor(name, names))]
}

function distinct(items: readonly Named[] = [], key: 'id' | 'name', at: string): Issue[] {
  return [...groupBy(items.entries(), ([, item]) => item[key])].flatMap(([value, [, second]]) =>
    value !== undefined && second
      ? issue(`${at}[${second[0]}].${key}`, `${JSON.stringify(value)} is taken`, 'Choose another.')
      : [],
  )
}

function hasCollection(
  owner: SimulationDefinition | undefined,
  name: string | undefined,
  at: string,
): Issue[] {
  const names = Object.keys(owner?.collections ?? {})
  if (!owner || name === undefined || names.includes(name)) return []
  return [
    issue(
      at,
      `"${owner.name}" has no collection ${JSON.stringify(name)}`,
      `${hintFor(name, names)} A new one goes in its "collections".`,
    ),
  ]
}

function routeIssues(route: RouteDefinition, at: string, owner: SimulationDefinition): Issue[] {
  const { collection, path } = route
  if (collection === undefined) {
    const stray = (['action', 'key', 'where', 'data'] as const).find(
      (key) => route[key] !== undefined,
    )
    if (stray === undefined) return []
    return [issue(`${at}.${stray}`, 'has no collection to work on', 'Add "collection".')]
  }
  const action = actionOf(route)
  const namesItem = action === 'list' || action === 'create' || parametersOf(path).length > 0
  const unnamed = `has no parameter that names the item to ${action}`
  return [
    ...hasCollection(owner, collection, `${at}.collection`),
    ...unless(action !== undefined, `${at}.method`, 'implies no action', 'Add "action".'),
    ...unless(namesItem, `${at}.path`, unnamed, 'Add one, such as /:id.'),
  ]
}

function stepIssues(
  { action, config }: StepDefinition,
  place: string,
  owner: SimulationDefinition,
  all: SimulationDefinition[],
): Issue[] {
  const at = `${place}.config`
  if (action === 'modify_route' || action === 'reset_route')
    return known('route', config.route_id, identify(owner.routes, describeRoute), `${at}.route_id`)
  if (action === 'fire_webhook') {
    const { url } = config
    const isFixed = rootsIn(url).every((root) => root === 'env')
    const steerable = 'may hold only {{env.NAME}}, so that no request can steer it'
    const isUrl = /^https?:\/\//i.test(url) && (url.includes('{{') || URL.canParse(url))
    const isWhole = isUrl || /^\{\{\s*env\./.test(url)
    return [
      ...unless(isFixed, `${at}.url`, steerable, 'Put the data in "body".'),
      ...unless(isWhole, `${at}.url`, 'is no http or https URL', 'Write it whole.'),
    ]
  }
  if (action !== 'set_state' || 'variable' in config) return []
  const { target_instance_id: target = owner.name } = config
  return [
    ...known('simulation', target, all, `${at}.target_instance_id`),
    ...hasCollection(findNamed(all, target), config.collection_id, `${at}.collection_id`),
  ]
}

function targetIssues(target: TargetDefinition, at: string, all: SimulationDefinition[]): Issue[] {
  const { target_instance_id: name, action, match_key: key = 'id', field_mappings = {} } = target
  const namesItem =
    action === 'create' || target.match_value_template !== undefined || key in field_mappings
  const hint = 'Add "match_key" and "match_value_template".'
  return [
    ...known('simulation', name, all, `${at}.target_instance_id`),
    ...hasCollection(findNamed(all, name), target.target_collection, `${at}.target_collection`),
    ...unless(namesItem, at, `does not say which item to ${action}`, hint),
  ]
}

function simulationIssues(own: SimulationDefinition, at: string, setup: SimulationSetup): Issue[] {
  const { routes, pipeline, chains, syncRules } = own
  const all = setup.simulations ?? []
  const conditions = (one: Triggered, place: string) =>
    conditionIssues(one.trigger_conditions, `${place}.trigger_conditions`)
  return [
    ...Object.entries({ routes, pipeline, chains, syncRules }).flatMap(([key, items]) => [
      ...distinct(items, 'id', `${at}.${key}`),
      ...templateIssues(items, `${at}.${key}`),
    ]),
    ...known('profile', own.activeProfileId, profilesOf(setup), `${at}.activeProfileId`),
    ...each(routes, `${at}.routes`, (route, place) => routeIssues(route, place, own)),
    ...each(chains, `${at}.chains`, (chain, place) => [
      ...conditions(chain, place),
      ...each(chain.steps, `${place}.steps`, (step, inner) => stepIssues(step, inner, own, all)),
    ]),
    ...each(syncRules, `${at}.syncRules`, (rule, place) => [
      ...conditions(rule, place),
      ...each(rule.targets, `${place}.targets`, (target, inner) =>
        targetIssues(target, inner, all),
      ),
    ]),
  ]
}

/**
 * What a setup's JSON Schema cannot say: the names that lead nowhere, and wrong templates. They may
 * lead into `whole`, which is the setup together with those that it is added to.
 */
export function setupIssues(setup: SimulationSetup, whole = setup): Issue[] {
  const owners = { simulation: whole.simulations ?? [], profile: profilesOf(whole) }
  return [
    ...distinct(setup.simulations, 'name', 'simulations'),
    ...known('profile', setup.activeProfile, owners.profile, 'activeProfile'),
    ...variablesOf(setup).flatMap(({ key, scope, owner }) =>
      scope === 'global' ? [] : known(scope, owner, owners[scope], `variables.${key}.scopeId`),
    ),
    ...each(setup.simulations, 'simulations', (own, at) => simulationIssues(own, at, whole)),
  ]
}
