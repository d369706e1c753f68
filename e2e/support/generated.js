/** What a local `$ref` leads to, or the value itself. */
export function follow(document, value) {
  const keys = value?.$ref
    ?.split('/')
    .slice(1)
    .map((key) => decodeURIComponent(key).replaceAll('~1', '/'))
  return keys
    ? follow(
        document,
        keys.reduce((parent, key) => parent?.[key], document),
      )
    : value
}

/** Generates each JSON response of a document, and judges it as `valid`, `invalid` or `refused`. */
export function generateAll(contract, document) {
  const deref = (value) => follow(document, value)
  const responses = Object.entries(document.paths ?? {}).flatMap(([path, item]) =>
    Object.entries(deref(item) ?? {}).flatMap(([method, operation]) =>
      Object.entries(operation?.responses ?? {}).map(([key, response]) => ({
        method,
        path,
        key,
        response: deref(response),
      })),
    ),
  )
  return responses
    .filter(
      ({ response }) =>
        response?.schema ||
        Object.keys(response?.content ?? {}).some((type) => type.includes('json')),
    )
    .map(({ method, path, key }) => {
      const name = `${method} ${path} ${key}`
      try {
        const status = Number(key.replace('default', '599').replace(/xx/i, '99'))
        const response = contract.generateResponse(`${method} ${path}`, { status })
        const { outcome, findings } = contract.checkResponse(
          { method, url: path.replaceAll(/\{.*?\}/g, '1') },
          response,
        )
        return {
          name,
          outcome: outcome === 'failed' || outcome === 'skipped' ? 'invalid' : 'valid',
          findings,
        }
      } catch (error) {
        if (error.code !== 'cannot-generate') throw error
        return { name, outcome: 'refused', message: error.message }
      }
    })
}
