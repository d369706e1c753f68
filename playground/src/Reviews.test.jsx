import { fireEvent, render, screen } from '@testing-library/react'
import { mockOperation } from 'mockproof'
import { simulate } from 'mockproof/simulation'
import { expect, test } from 'vitest'
import { App } from './App.tsx'
import { simulations } from './simulations.js'

const press = async (name) => fireEvent.click(await screen.findByRole('button', { name }))

test('a draft is submitted, approved, and published ten seconds later', async () => {
  const world = await simulate({ simulations, clock: 'manual', startTime: '2030-01-31T09:00:00Z' })
  await mockOperation('listUsers', { overrides: [{ id: 2, name: 'Grace Hopper' }] })
  await mockOperation('getUserById')
  render(<App />)
  await press('Submit')
  await screen.findByText('In review')

  await press('Review queue')
  await press('Approve')
  await screen.findByText('Approved')
  expect(world.get('posts').collection('posts').get(3).stage).toBe('approved')

  await world.advance(10_000)
  await press('Grace Hopper')
  await screen.findByText('31 Jan 2030')
})
