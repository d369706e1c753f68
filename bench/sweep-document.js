// The worker of sweep.js. It is sent the path of a document, and answers with each result, then null.
import { readFileSync } from 'node:fs'
import { parentPort } from 'node:worker_threads'
import { loadContract } from '../dist/validator.js'
import { follow } from '../e2e/support/generated.js'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace']

function operationsOf(document) {
  return Object.entries(document.paths ?? {})
    .filter(([key]) => !key.startsWith('x-'))
    .flatMap(([key, written]) => {
      const item = follow(document, written) ?? {}
      return METHODS.filter((method) => item[method]).map((method) => ({
        key,
        method: method.toUpperCase(),
        responses: item[method].responses ?? {},
        parameters: [...(item.parameters ?? []), ...(item[method].parameters ?? [])]
          .map((parameter) => follow(document, parameter))
          .filter(Boolean),
      }))
    })
}

/** A request with what the operation's key and its required parameters ask for. */
function requestFor(document, { key, method, parameters }) {
  const valueOf = ({ schema }) => String(follow(document, schema)?.enum?.[0] ?? 4711)
  const required = (place) =>
    parameters
      .filter((one) => one.in === place && one.required)
      .map((one) => [one.name, valueOf(one)])
  const [path, search] = key
    .replace(/#.*/, '')
    .replaceAll(/\{[?&][^}]*\}/g, '')
    .split('?')
  const query = new URLSearchParams([...new URLSearchParams(search), ...required('query')])
  return {
    method,
    url: `${path.replace(/^\/*/, '/').replaceAll(/\{.*?\}/g, '4711')}?${query}`,
    headers: Object.fromEntries(required('header')),
  }
}

function examplesOf(document, response) {
  return Object.entries(response?.content ?? {}).flatMap(([type, media]) =>
    [
      media?.example,
      ...Object.values(media?.examples ?? {}).map((one) => follow(document, one)?.value),
    ]
      .filter((body) => body !== undefined && media.schema)
      // Text under a JSON type is mostly JSON in quotes, and an object under another is its data.
      .filter((body) => type.includes('json') !== (typeof body === 'string'))
      .map((body) => ({ headers: { 'content-type': type }, body })),
  )
}

function* trials(contract, document) {
  const operations = operationsOf(document)
  const requests = new Map(
    operations.map((one) => [`${one.method} ${one.key}`, requestFor(document, one)]),
  )
  for (const { method, key, responses } of operations) {
    const name = `${method} ${key}`
    const request = requests.get(name)
    const found = contract.checkRequest(request).operation
    // Two operations that take the very same request can be told apart only by their bodies.
    const isTwin = JSON.stringify(requests.get(found)) === JSON.stringify(request)
    yield found === name ? ['routed'] : [isTwin ? 'twin' : 'misrouted', `${name} → ${found}`]

    for (const [code, response] of Object.entries(responses)) {
      const status = Number(code.replace('default', '599').replace(/xx/i, '99'))
      if (!(status >= 200 && status < 600)) continue
      const faultIn = (sent) =>
        contract
          .checkResponse(request, { status, ...sent })
          .findings.find(({ severity }) => severity === 'error')
      try {
        const fault = faultIn(contract.generateResponse(name, { status }))
        yield fault ? ['invalid', `${name} ${code}`, fault] : ['valid']
      } catch (error) {
        if (error.code !== 'cannot-generate') throw error
        yield ['impossible', error.message]
      }
      for (const example of examplesOf(document, follow(document, response))) {
        const fault = faultIn(example)
        yield fault ? ['wrongExample', `${name} ${code}`, fault] : ['rightExample']
      }
    }
  }
}

async function sweep(file) {
  const send = (result) => parentPort.postMessage(result)
  try {
    const contract = await loadContract(file, { baseUrl: '/' })
    send(['loaded'])
    for (const result of trials(contract, JSON.parse(readFileSync(file, 'utf8')))) send(result)
  } catch (error) {
    send(error.code === 'invalid-document' ? ['refused', error.message] : ['crashed', error.stack])
  }
  send(null)
}

parentPort.on('message', (file) => void sweep(file))
