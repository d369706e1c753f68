import {
  getRequestCounts,
  mockExamples,
  mockOperation,
  mockRequest,
  waitForRequest,
} from 'mockproof'
import { simulate } from 'mockproof/simulation'
import { beforeAll, describe, expect, test } from 'vitest'
import { controlsOf, request, scenarios } from './suite.js'

const send = (...parts) => request(parts)

scenarios(
  (name, run) =>
    test(name, async () => {
      await mockExamples()
      await run({ send, ...controlsOf(await simulate()) })
    }),
  expect,
)

test("the config's simulations run with no code, and a test's own mock goes first", async () => {
  await mockRequest('down', { url: '/api/status', response: { up: false }, times: 1 })
  expect([(await send('/api/status')).body, (await send('/api/status')).body]).toEqual([
    { up: false },
    { up: true },
  ])
  expect(getRequestCounts()).toMatchObject({ down: 1, status: 1, 'orders.list': 0 })
})

test('mockOperation serves what it gives, and leaves a narrower operation alone', async () => {
  await mockOperation('GET /api/products/best', { overrides: { title: 'Best' } })
  const { body } = await mockOperation('getProduct', {
    overrides: { title: 'Lamp', size: undefined },
  })
  expect(Object.keys(body)).toEqual(['id', 'title', 'addedAt'])
  expect([
    (await send('/api/products/1')).body,
    (await send('/api/products/best')).body.title,
  ]).toEqual([body, 'Best'])
  expect((await waitForRequest('getProduct')).request.params).toEqual({ id: '1' })
  await expect(mockOperation('getProdcut')).rejects.toMatchObject({
    code: 'unknown-operation',
    message: expect.stringContaining('nearest are "getProduct"'),
  })
  await expect(mockOperation('getProduct', { override: {} })).rejects.toThrow(
    'Did you mean "overrides"?',
  )
})

describe('typed code', () => {
  let simulations
  beforeAll(async () => {
    const response = ({ body }, { collection }) => ({
      status: 201,
      body: collection('notes').create(body),
    })
    const hook = {
      action: 'fire_webhook',
      delay_ms: 10,
      config: {
        url: 'http://127.0.0.1:4321/hook',
        body: { id: '{{response.body.id}}' },
        timeout_ms: 60_000,
      },
    }
    const notes = {
      name: 'notes',
      collections: { notes: [] },
      routes: [{ method: 'POST', path: '/notes', response }],
      chains: [{ trigger_path: '/notes', steps: [hook] }],
    }
    simulations = await simulate({ simulations: [notes] })
  })

  test.each([1, 2])(
    "a suite's simulation starts afresh in test %i, whose mock takes its webhook",
    async () => {
      await mockRequest('hook', { method: 'POST', url: 'http://127.0.0.1:4321/hook' })
      await send('/notes', 'POST', { text: 'a' })
      await simulations.advance(10)
      expect((await waitForRequest('hook', { timeout: 60_000 })).request.body).toEqual({ id: 1 })
      expect(simulations.get('notes').collection('notes').list()).toEqual([{ id: 1, text: 'a' }])
    },
  )

  test('a function is refused where it would not count', async () => {
    const routes = [
      { path: '/a', collection: 'notes', response: () => ({}) },
      { path: '/b', response: { body: { id: () => 1 } } },
    ]
    await expect(
      simulate({ simulations: [{ name: 'x', collections: { notes: [] }, routes }] }),
    ).rejects.toThrow(
      /routes\[0\]\.response: is a function beside "collection".*\n.*routes\[1\]\.response\.body\.id: is a function/,
    )
  })

  test('a wrong definition is refused with its place', async () => {
    await expect(
      simulate({ simulations: [{ name: 'x', pipeline: [{ type: 'envelop' }] }] }),
    ).rejects.toThrow(/simulations\[0\]\.pipeline\[0\]\.type: .*Did you mean "envelope"/)
  })
})

test('an override drifts', () =>
  mockOperation('getProduct', { alias: 'drifted', overrides: { id: 'x' } }))
