import { fireEvent, render, screen } from '@testing-library/react'
import { mockRequest, waitForRequest } from 'mockproof'
import { expect, test } from 'vitest'
import { Posts } from './Posts.tsx'
import { posts } from './sample-data.js'

async function addNote(title) {
  await mockRequest('listPosts', { url: '/api/posts?authorId=1', response: posts.slice(0, 2) })
  render(<Posts authorId={1} />)
  fireEvent.change(await screen.findByLabelText('Title'), { target: { value: title } })
  fireEvent.click(screen.getByRole('button', { name: 'Add' }))
}

test('adds a note', async () => {
  await mockRequest('createPost', {
    method: 'POST',
    url: '/api/posts',
    status: 201,
    response: ({ body }) => ({ ...body, id: 9, publishedAt: null }),
  })
  await addNote('Punched cards')
  const { request } = await waitForRequest('createPost', { timeout: 30_000 })
  expect(request.body).toEqual({ authorId: 1, title: 'Punched cards' })
  await screen.findByRole('heading', { name: 'Punched cards' })
})

// The mocks below have drifted on purpose. posts-3.1.yaml is in `warn` mode, so their tests pass
// and the report shows what is wrong.

test('marks a draft', async () => {
  await mockRequest('draftPosts', {
    url: '/api/posts',
    response: [{ id: 4, authorId: 1, title: 'Half an idea', published_at: null }],
  })
  render(<Posts authorId={1} />)
  expect(await screen.findByText('Draft')).toBeDefined()
})

test('shows tags', async () => {
  await mockRequest('taggedPosts', {
    url: '/api/posts',
    response: [{ ...posts[0], id: '1', tags: ['Design'] }],
  })
  render(<Posts authorId={1} />)
  expect(await screen.findByText('Design')).toBeDefined()
})

test('says when a note is refused', async () => {
  await mockRequest('tooManyPosts', { method: 'POST', url: '/api/posts', status: 429 })
  await addNote('One more')
  expect((await screen.findByRole('alert')).textContent).toBe('The note was not saved.')
})
