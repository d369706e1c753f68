import { render, screen } from '@testing-library/react'
import { mockRequest } from 'mockproof'
import { expect, test } from 'vitest'
import { Profile } from './Profile.tsx'

// users-3.0.json is in `error` mode: rename a field below, and this test fails at the mock's line.
test('shows where a user lives', async () => {
  await mockRequest('getUser', {
    url: '/api/users/:id',
    response: {
      id: 1,
      name: 'Ada Lovelace',
      username: 'ada',
      role: 'ADMIN',
      address: { city: 'London', country: 'UK' },
    },
  })
  render(<Profile userId={1} />)
  expect((await screen.findByText(/London/)).textContent).toBe('@ada · London, UK')
})

test('says when the connection is lost', async () => {
  await mockRequest('getUser', { url: '/api/users/:id', networkError: true })
  render(<Profile userId={1} />)
  expect((await screen.findByRole('alert')).textContent).toContain('Could not load the profile')
})
