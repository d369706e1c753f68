import { addSetup } from '@mockproof/project'
import { World } from '@mockproof/simulation'
import { onTestFinished } from 'vitest'
import { sendWebhook } from '../../project/src/host/webhook.ts'

export const START = '2030-01-31T09:00:00.000Z'

/** Runs a setup that the config would take, on a manual clock. `timers` are the real ones that are set. */
export function start(setup, environment = {}) {
  const timers = new Set()
  function after(ms, run) {
    const timer = setTimeout(() => timers.delete(timer) && run(), ms)
    timers.add(timer)
    return () => timers.delete(timer) && clearTimeout(timer)
  }
  const whole = addSetup({}, { clock: 'manual', startTime: START, ...setup }, 'The setup')
  const world = new World(whole, {
    timers: { now: () => performance.now(), after },
    environment,
    deliver: sendWebhook,
  })
  onTestFinished(() => world.stop())
  return { world, timers, first: world.simulations[0] }
}

export function request(method, url, body, headers = {}) {
  return {
    method,
    url,
    body,
    headers,
    params: {},
    query: Object.fromEntries(new URL(url, 'http://localhost').searchParams),
  }
}
