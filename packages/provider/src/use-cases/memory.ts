import { asText, keysOf, mapStrings, valueAt } from '@mockproof/core'
import { compile, type JSONValue } from 'json-p3'

/**
 * Finds a value in a response. A path with dots may leave out the `data` of a GraphQL answer.
 * One that starts with `$` is JSONPath: https://www.rfc-editor.org/rfc/rfc9535
 */
export function compilePath(path: string): (body: unknown) => unknown {
  if (!/^[$@]/.test(path))
    return (body) =>
      [keysOf(path), ['data', ...keysOf(path)]]
        .map((keys) => valueAt(body, keys))
        .find((value) => value !== undefined)
  const query = compile(`$${path.slice(1)}`)
  return (body) => query.match(body as JSONValue)?.value
}

/** What the steps of one use case have remembered. */
export class Memory {
  readonly #values = new Map<string, unknown>()

  get all(): Record<string, unknown> {
    return Object.fromEntries(this.#values)
  }

  set(name: string, value: unknown): void {
    this.#values.set(name, value)
  }

  /** A string that is `$name` becomes that value, with its type. `$$` starts a text with a dollar sign. */
  fill(value: unknown): unknown {
    return mapStrings(value, (text) => {
      if (text.startsWith('$$')) return text.slice(1)
      return text.startsWith('$') && this.#values.has(text.slice(1))
        ? this.#values.get(text.slice(1))
        : text
    })
  }

  /** For a path or a header. A name that is not remembered is text, as in a GraphQL query. */
  fillText(text: string, encode: (value: string) => string): string {
    return text.replaceAll(/\$(\w+)/g, (written, name: string) =>
      this.#values.has(name) ? encode(asText(this.#values.get(name))) : written,
    )
  }
}
