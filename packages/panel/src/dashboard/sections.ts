import { count, type Outcome } from '@mockproof/core'
import { SYMBOLS } from '@mockproof/reporter'
import { element, list } from '../parts.ts'
import { type Details, pathOf } from './client.ts'

/** Sends a change to the server, and draws what follows from it. */
export type Act = (method: string, path: string, body?: unknown) => void

export function button(text: string, label: string, press: () => void): HTMLElement {
  const created = element('button', { type: 'button', 'aria-label': label }, text)
  created.addEventListener('click', press)
  return created
}

export function folded(title: string, value: unknown, note = ''): HTMLElement {
  const summary = element('summary', {}, `${title} `, element('small', {}, note))
  return element(
    'details',
    { 'data-name': title },
    summary,
    element('pre', {}, JSON.stringify(value, undefined, 2)),
  )
}

function toneOf(status: string): Outcome {
  if (status === 'completed' || status === 'succeeded') return 'passed'
  return status === 'failed' || status === 'partial'
    ? 'failed'
    : status === 'cancelled'
      ? 'skipped'
      : 'warning'
}

function run(title: string, status: string, lines: string[], actions: HTMLElement[]): HTMLElement {
  const tone = toneOf(status)
  const mark = element('span', { 'aria-hidden': 'true' }, tone === 'warning' ? '…' : SYMBOLS[tone])
  const side = element('span', { class: 'actions' }, status, ...actions)
  return element(
    'li',
    { class: tone },
    mark,
    element('b', {}, title),
    side,
    ...lines.map((line) => element('code', {}, line)),
  )
}

/** The sections of one simulation, each with the data that it is drawn from. */
export function sectionsOf(
  service: Details,
  act: Act,
): Record<string, [data: unknown, draw: () => HTMLElement[]]> {
  const base = pathOf(service)
  const {
    routes,
    modifiedRoutes,
    pipeline,
    chains,
    syncRules,
    executions,
    syncs,
    health,
    state,
    variables,
  } = service

  function switchable(
    path: string,
    { id, name = id, enabled }: { id: string; name?: string; enabled: boolean },
    note: string,
    ...actions: HTMLElement[]
  ): HTMLElement {
    const box = element('input', {
      type: 'checkbox',
      'aria-label': name,
      ...(enabled && { checked: '' }),
    })
    box.addEventListener('change', () =>
      act('POST', `${base}${path}/${encodeURIComponent(id)}/${enabled ? 'disable' : 'enable'}`),
    )
    return element(
      'li',
      {},
      box,
      element('b', {}, name),
      element('span', { class: 'actions' }, ...actions),
      ...(note === name ? [] : [element('code', {}, note)]),
    )
  }
  function mover(index: number, step: number): HTMLElement {
    const order = pipeline.map(({ id }) => id)
    const { id, name = id } = pipeline[index]!
    const created = button(step < 0 ? '↑' : '↓', `Move ${name} ${step < 0 ? 'up' : 'down'}`, () =>
      act('POST', `${base}/pipeline/reorder`, {
        order: order.toSpliced(index, 1).toSpliced(index + step, 0, id),
      }),
    )
    created.toggleAttribute('disabled', order[index + step] === undefined)
    return created
  }
  const triggerOf = ({
    trigger_method: method = '*',
    trigger_path: path,
  }: (typeof chains | typeof syncRules)[number]) => (path ? `${method} ${path}` : 'by hand')
  const { total, succeeded, failed, retrying } = health.executions

  return {
    routes: [
      [routes, modifiedRoutes],
      () =>
        list(
          'Routes',
          routes.map((route) =>
            switchable(
              '/routes',
              route,
              `${route.method ?? 'GET'} ${route.path}${modifiedRoutes.includes(route.id) ? ', modified by a chain' : ''}`,
            ),
          ),
        ),
    ],
    state: [
      state,
      () => [
        element('h2', {}, 'State'),
        ...Object.entries(state).map(([name, items]) =>
          folded(name, items.slice(0, 100), count(items.length, 'item')),
        ),
      ],
    ],
    variables: [
      variables,
      () =>
        list(
          'Variables',
          Object.entries(variables).map(([key, { value, source }]) =>
            element(
              'li',
              {},
              element('span', {}),
              element('b', {}, key),
              element('small', {}, source),
              element('code', {}, JSON.stringify(value) ?? ''),
            ),
          ),
        ),
    ],
    pipeline: [
      pipeline,
      () =>
        list(
          'Pipeline',
          pipeline.map((stage, index) =>
            switchable('/pipeline/stages', stage, stage.type, mover(index, -1), mover(index, 1)),
          ),
        ),
    ],
    chains: [
      [chains, executions],
      () => [
        ...list(
          'Chains',
          chains.map((chain) =>
            switchable(
              '/chains',
              chain,
              triggerOf(chain),
              button('Trigger', `Trigger ${chain.name ?? chain.id}`, () =>
                act('POST', `${base}/chains/${encodeURIComponent(chain.id)}/trigger`),
              ),
            ),
          ),
        ),
        ...list(
          'Executions',
          executions.map(({ executionId: id, chainId, status, steps, error }) =>
            run(
              `${chainId} ${id}`,
              status,
              [
                ...steps.map(
                  (step) => `${step.index + 1}. ${step.output ?? `${step.action}: ${step.status}`}`,
                ),
                ...(error ? [error] : []),
              ],
              status === 'running'
                ? [
                    button('Cancel', `Cancel ${id}`, () =>
                      act('POST', `${base}/chains/executions/${id}/cancel`),
                    ),
                  ]
                : [],
            ),
          ),
        ),
      ],
    ],
    sync: [
      [syncRules, syncs, health],
      () => [
        ...list(
          'Sync rules',
          syncRules.map((rule) => switchable('/sync-rules', rule, triggerOf(rule))),
        ),
        element('h2', {}, 'Sync health'),
        element(
          'p',
          { class: failed > 0 ? 'failed' : 'passed' },
          `${succeeded} of ${total} succeeded, ${failed} failed, ${retrying} retrying`,
        ),
        ...list(
          'Syncs',
          syncs.map(({ executionId: id, ruleId, status, targets }) =>
            run(
              `${ruleId} ${id}`,
              status,
              targets.map(
                (one) =>
                  `${one.action} in ${one.target}/${one.collection}: ${one.error ?? one.status}`,
              ),
              toneOf(status) === 'failed'
                ? [
                    button('Retry', `Retry ${id}`, () =>
                      act('POST', `/sync-executions/${id}/retry`),
                    ),
                  ]
                : [],
            ),
          ),
        ),
      ],
    ],
  }
}
