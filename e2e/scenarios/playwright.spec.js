import { expect, test } from 'mockproof/playwright'
import { simulate } from 'mockproof/simulation'
import { controlsOf, request, scenarios } from './suite.js'

scenarios(
  (name, run) =>
    test(name, async ({ page, mocks }) => {
      await mocks.mockExamples()
      await page.goto('/')
      await run({
        send: (...parts) => page.evaluate(request, parts),
        ...controlsOf(await simulate()),
      })
    }),
  expect,
)

test('mockOperation serves what it gives', async ({ page, mocks }) => {
  const { body } = await mocks.mockOperation('bestProduct')
  await page.goto('/')
  expect((await page.evaluate(request, ['/api/products/best'])).body).toEqual(body)
})
