import { fireEvent, render, screen } from '@testing-library/react'
import { getRequests, mockRequest } from 'mockproof'
import { expect, test } from 'vitest'
import { App } from './App.tsx'
import { profiles, users } from './sample-data.js'

test('shows the profile of whoever is chosen', async () => {
  await mockRequest('listUsers', { url: '/api/users', response: users })
  await mockRequest('listPosts', { url: '/api/posts', response: [] })
  await mockRequest('getUser', {
    url: '/api/users/:id',
    response: ({ params }) => profiles.find(({ id }) => id === Number(params.id)),
  })
  render(<App />)
  await screen.findByRole('heading', { name: 'Ada Lovelace' })

  fireEvent.click(screen.getByRole('button', { name: 'Grace Hopper' }))
  await screen.findByRole('heading', { name: 'Grace Hopper' })
  expect(getRequests('getUser').map(({ params }) => params.id)).toEqual(['1', '2'])
})

test('says when the server is down', async () => {
  await mockRequest('listUsers', { url: '/api/users', status: 503, response: { message: 'Down' } })
  render(<App />)
  expect((await screen.findByRole('alert')).textContent).toContain('503')
})
