const UPLOAD = [
  '--x\r\nContent-Disposition: form-data; name="list"; filename="products.csv"\r\nContent-Type: text/csv\r\n\r\ntitle\r\n',
  '--x\r\nContent-Disposition: form-data; name="count"\r\n\r\n1\r\n--x--\r\n',
].join('')

/** Runs in the app, wherever that is. */
export async function request([url, method = 'GET', body, headers]) {
  const isJson = typeof body === 'object'
  const response = await fetch(url, {
    method,
    headers: { ...(isJson && { 'content-type': 'application/json' }), ...headers },
    ...(body && { body: isJson ? JSON.stringify(body) : body }),
  })
  const text = await response.text()
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    body: text && JSON.parse(text),
  }
}

/** The suite's controls, from what `simulate()` gives. */
export const controlsOf = (simulations) => ({
  advance: (ms) => simulations.advance(ms),
  useProfile: (name) => simulations.useProfile(name),
  trigger: (name, chain) => simulations.get(name).chains.trigger(chain),
  disableStage: (name, stage) => simulations.get(name).pipeline.disable(stage),
})

/**
 * What examples and simulations answer, whichever transport carries them. Each case gets `send`,
 * which takes what `request` does, and the controls. Each case starts from the seed data.
 */
export function scenarios(test, expect) {
  test('example files match requests, and generate responses', async ({ send }) => {
    expect(await send('/api/products/7')).toMatchObject({
      headers: { 'x-trace': 'meadow' },
      body: { id: 9202, title: 'Quiet amber', size: 'small', addedAt: '2025-11-28T14:58:00Z' },
    })
    expect((await send('/api/products/404')).status).toBe(404)
    const titleOf = async (query, ...rest) =>
      (await send(`/api/products${query}`, 'POST', ...rest)).body.title
    expect([
      await titleOf('?copies=2', { title: 'Lamp' }, { 'x-shop': 'north' }),
      await titleOf('?copies=2', { title: 'Lamp' }, { 'x-shop': 'south' }),
      await titleOf('', 'note=hello&data={"title":"Lamp"}', {
        'content-type': 'application/x-www-form-urlencoded',
      }),
      await titleOf('', UPLOAD, { 'content-type': 'multipart/form-data; boundary=x' }),
    ]).toEqual(['by query', 'by schema', 'by form', 'by upload'])
  })

  test('an order is billed at once and approved after a while', async ({ send, advance }) => {
    expect(await send('/api/orders', 'POST', { amount: 5 })).toMatchObject({
      status: 201,
      body: { id: 2, status: 'pending' },
    })
    await advance(4999)
    expect((await send('/api/orders?status=pending')).body).toEqual([
      { id: 2, amount: 5, status: 'pending' },
    ])
    await advance(1)
    expect((await send('/api/orders/2')).body.status).toBe('approved')
    expect((await send('/api/orders/2', 'PATCH', { amount: 6 })).body).toEqual({
      id: 2,
      amount: 6,
      status: 'approved',
    })
    expect(await send('/billing/invoices')).toMatchObject({
      headers: { 'x-region': 'world' },
      body: {
        data: { items: [{ orderId: 2, total: 5 }], pagination: { page: 1, pageSize: 1, total: 1 } },
      },
    })
    expect([
      (await send('/api/orders/2', 'DELETE')).status,
      (await send('/api/orders/2')).status,
    ]).toEqual([204, 404])
    expect((await send('/billing/invoices')).body.data.items).toEqual([])
  })

  test('state starts afresh, and a blocking sync that fails is an injected error', async ({
    send,
    disableStage,
  }) => {
    expect((await send('/api/orders')).body).toEqual([{ id: 1, status: 'approved' }])
    expect(await send('/api/orders/1', 'DELETE')).toMatchObject({
      status: 502,
      headers: { 'x-mockproof-injected': 'true' },
    })
    await disableStage('billing', 'wrap')
    expect((await send('/billing/invoices')).body.items).toEqual([])
  })

  test("templates keep types, follow the profile, and leave a request's text alone", async ({
    send,
    useProfile,
  }) => {
    const echo = () =>
      send('/api/echo/ada?q={{env.API_KEY}}', 'POST', { n: 1, text: '{{now:iso}}' })
    expect(await echo()).toMatchObject({
      headers: { 'x-name': 'ada' },
      body: {
        sent: { n: 1, text: '{{now:iso}}' },
        text: 'eu {{env.API_KEY}}',
        key: 'sk-live-1',
        at: '2030-01-31T09:00:00.000Z',
        id: '0c78c2ff-aad5-4f62-94aa-ecc41afa258b',
      },
    })
    await useProfile('staging')
    expect((await echo()).body.text).toMatch(/^staging/)
  })

  test('a service fails and recovers', async ({ send, trigger, advance }) => {
    await trigger('orders', 'outage')
    expect((await send('/api/status')).status).toBe(503)
    await advance(3000)
    expect(await send('/api/status')).toMatchObject({ status: 200, body: { up: true } })
  })
}
