import type { Finding } from '@mockproof/core'
import type { Config } from './config.ts'

/** Applies the config's `severity` to findings. */
export function weigh(findings: Finding[], severities: Config['severity']): Finding[] {
  return findings.flatMap((found) => {
    const severity = severities?.[found.code] ?? found.severity
    return severity === 'off' ? [] : { ...found, severity }
  })
}
