import {
  anyItem,
  childPath,
  getOrCreate,
  isObject,
  isWithin,
  type MockRecord,
  type Result,
  splitUrl,
} from '@mockproof/core'
import type { Occurrence } from '@mockproof/validator'

interface Use {
  /** Each part of a request that the app has been seen to send, as a change names it. */
  sent: Set<string>
  /** Whether all its requests are known well enough to tell what it does not send. */
  certainty: 'none' | 'clear' | 'unclear'
  faults: Set<string>
}

function* pathsIn(value: unknown, at: string): Generator<string> {
  yield at
  if (Array.isArray(value)) for (const item of value) yield* pathsIn(item, `${at}[]`)
  if (!isObject(value)) return
  for (const [name, member] of Object.entries(value)) yield* pathsIn(member, childPath(at, name))
}

function partsOf({ url, body }: MockRecord['request']): string[] {
  const query = [...new URLSearchParams(splitUrl(url).query).keys()]
  return [
    ...query.map((name) => `request.query.${name.replace(/\[.*/, '')}`),
    ...(body === undefined ? [] : pathsIn(body, 'request.body')),
  ]
}

function isUsed(at: string, { sent, faults }: Use): boolean {
  const part = /^request\.(?:query\.[^.[]+|body[.[][^*]*$)/.exec(at)?.[0]
  if (part === undefined || sent.has(part)) return true
  return [...faults].some((fault) => isWithin(fault, part) || isWithin(part, fault))
}

/** What the records show of how an app uses each operation. Where they cannot tell, it is used. */
export class Usage {
  readonly #uses = new Map<string, Use>()

  get isEmpty(): boolean {
    return this.#uses.size === 0
  }

  add(
    contract: string,
    { operation }: Result,
    { kind, request }: MockRecord,
    faults: string[],
  ): void {
    const use = getOrCreate(this.#uses, `${contract} ${operation}`, (): Use => ({
      sent: new Set(),
      certainty: 'none',
      faults: new Set(),
    }))
    for (const at of faults) use.faults.add(anyItem(at))
    if (kind !== 'served') return
    for (const part of partsOf(request)) use.sent.add(part)
    const isUnclear = typeof request.body === 'string' || request.bodyUnavailable !== undefined
    use.certainty = isUnclear || use.certainty === 'unclear' ? 'unclear' : 'clear'
  }

  reaches(contract: string, { operation: { name, called }, paths }: Occurrence): boolean {
    // No record shows whether an app takes a webhook, or what it reads of a callback.
    if (called === undefined) return true
    const use = this.#uses.get(`${contract} ${called}`)
    if (!use) return false
    if (called !== name || use.certainty !== 'clear') return true
    for (const at of paths((step) => use.sent.has(anyItem(step))))
      if (isUsed(anyItem(at), use)) return true
    return false
  }
}
