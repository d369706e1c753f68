import { asText, isJsonType, type JsonObject, maskUrl } from '@mockproof/core'
import type { SimulationContext } from '../context.ts'
import type { ActionConfigs } from '../definitions.ts'
import { render, renderHeaders, type TemplateData } from '../template.ts'

export interface StepContext {
  simulation: SimulationContext
  chain: string
  templateData: TemplateData
}

/** What a step has done, for the history. */
export interface Done {
  output: string
  metadata?: unknown
}

type Actions = {
  [Action in keyof ActionConfigs]: (
    config: ActionConfigs[Action],
    context: StepContext,
  ) => Done | Promise<Done>
}

export const ACTIONS: Actions = {
  set_state(config, { simulation, templateData }) {
    const { world } = simulation
    if ('variable' in config) {
      const [key, value] = [config.variable, render(config.value, templateData)]
      world.variables.set({ key, value, scope: 'simulation', owner: simulation.name })
      return { output: `Variable set: ${config.variable}` }
    }
    const { collection_id: name, match_key: key = 'id', target_instance_id: target } = config
    const collection = world.get(target ?? simulation.name).collection(name)
    const data = render(config.data, templateData) as JsonObject
    const item = collection.update(data[key], data, key) ?? collection.create(data, key)
    return {
      output: `State updated: ${name}/${asText(item[key])} (${Object.keys(data).join(', ')})`,
    }
  },

  modify_route(
    { route_id: name, response_override: written, duration_ms: duration },
    { simulation, chain, templateData },
  ) {
    const { id } = simulation.routes.get(name)
    const response = {
      ...written,
      headers: renderHeaders(written.headers, templateData),
      body: render(written.body, templateData),
    }
    const override = { response, chain }
    simulation.overrides.set(id, override)
    // A later override has a life of its own.
    const revert = () =>
      simulation.overrides.get(id) === override && simulation.overrides.delete(id)
    if (duration !== undefined) simulation.world.clock.after(duration, revert)
    return { output: `Route modified: ${id}` }
  },

  reset_route({ route_id: name }, { simulation }) {
    const { id } = simulation.routes.get(name)
    simulation.overrides.delete(id)
    return { output: `Route reset: ${id}` }
  },

  async fire_webhook(
    { url: written, method = 'POST', headers: own, body: template, timeout_ms: timeout = 5000 },
    { simulation, templateData },
  ) {
    // The definition's own variables, since a chain can set others from a request's text.
    const url = asText(
      render(written, { ...templateData, env: (name) => simulation.definedVariable(name) }),
    )
    const value = /^(?:GET|HEAD)$/i.test(method) ? undefined : render(template, templateData)
    const type = typeof value === 'string' ? 'text/plain' : 'application/json'
    const headers = {
      ...(value !== undefined && { 'content-type': type }),
      ...renderHeaders(own, templateData),
    }
    const body =
      value === undefined
        ? undefined
        : isJsonType(headers['content-type']!) && typeof template !== 'string'
          ? JSON.stringify(value)
          : asText(value)
    const webhook = { url, method: method.toUpperCase(), headers, body, timeout }
    const status = await simulation.world.platform.deliver(webhook)
    const shown = maskUrl(url, () => true)
    if (status >= 300) throw new Error(`The webhook to ${shown} was answered with ${status}.`)
    return { output: `Webhook delivered to ${shown} (status ${status})` }
  },

  log_event(config, { templateData }) {
    const event = render(config, templateData) as ActionConfigs['log_event']
    const { eventType = 'event', message, metadata } = event
    const text = [eventType, message].filter(Boolean).map(asText).join(': ')
    return { output: `Event logged: ${text}`, metadata }
  },
}
