import { groupBy } from '@mockproof/core'
import type { SyncExecution } from './delivery.ts'

const DAY = 24 * 60 * 60 * 1000

export interface SyncHealth {
  rules: { total: number; enabled: number; disabled: number }
  /** Of the history, within the last day on the simulation's clock. A partial one counts as failed. */
  executions: Record<'total' | 'succeeded' | 'failed' | 'retrying' | 'pending', number>
  recentFailures: { ruleId: string; target: string; error: string; failures: number }[]
  topRules: { ruleId: string; executions: number }[]
}

export function healthOf(
  rules: readonly { enabled: boolean }[],
  history: SyncExecution[],
  now: number,
): SyncHealth {
  const recent = history.filter(({ triggeredAt }) => now - Date.parse(triggeredAt) <= DAY)
  const amount = (...statuses: string[]) =>
    recent.filter(({ status }) => statuses.includes(status)).length
  const enabled = rules.filter((rule) => rule.enabled).length
  const failures = recent.flatMap(({ ruleId, targets }) =>
    targets
      .filter(({ status }) => status === 'failed')
      .map(({ target, error = '' }) => ({ ruleId, target, error })),
  )
  const volumes = Array.from(
    groupBy(recent, ({ ruleId }) => ruleId),
    ([ruleId, { length }]) => ({ ruleId, executions: length }),
  )
  return {
    rules: { total: rules.length, enabled, disabled: rules.length - enabled },
    executions: {
      total: recent.length,
      succeeded: amount('succeeded'),
      failed: amount('failed', 'partial'),
      retrying: amount('retrying'),
      pending: amount('pending'),
    },
    recentFailures: Array.from(
      groupBy(failures, ({ ruleId, target }) => `${ruleId} ${target}`).values(),
      (group) => ({ ...group[0], failures: group.length }),
    ),
    topRules: volumes.toSorted((a, b) => b.executions - a.executions).slice(0, 5),
  }
}
