import { readFileSync } from 'node:fs'
import { race, table, target, timed } from './measure.js'

/** The usual size of each case in growth-cases.js. */
const SIZES = {
  tokens: 5000,
  exceptions: 300,
  variables: 1000,
  unions: 5000,
  'data URL': 1_000_000,
}

/** Work that could grow faster than its input, at a usual size and at ten times that. */
export default async function growth(create) {
  const folder = create({
    'cases.mjs': readFileSync(new URL('growth-cases.js', import.meta.url), 'utf8'),
  })
  const rows = {}
  for (const [name, size] of Object.entries(SIZES)) {
    const run = (times) => () =>
      timed(folder, 'node', '--max-old-space-size=512', 'cases.mjs', name, String(size * times))
    const { usual, tenfold } = await race({ usual: run(1), tenfold: run(10) }, 3)
    rows[name] = { size, ms: usual.work, 'ms at 10×': tenfold.work, 'MB at 10×': tenfold.MB }
  }
  console.log('\nOne test, from loading its config to its verdict')
  table(rows)
  for (const [name, row] of Object.entries(rows)) {
    target(`${name}: time at ten times the size ÷ time`, row['ms at 10×'] / row.ms, { most: 12 })
    target(`${name}: peak MB`, row['MB at 10×'], { most: 512 })
  }
}
