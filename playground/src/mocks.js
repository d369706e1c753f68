import { mockRequest } from 'mockproof'
import { posts, profiles, users } from './sample-data.js'

// `npm run dev` runs the app on these. Rename a field, and watch the panel in the corner.
await mockRequest('listUsers', { url: '/api/users', response: users })
await mockRequest('getUser', {
  url: '/api/users/:id',
  response: ({ params }) => profiles.find(({ id }) => id === Number(params.id)),
})
await mockRequest('listPosts', {
  url: '/api/posts',
  response: ({ query }) => posts.filter(({ authorId }) => authorId === Number(query.authorId)),
})
await mockRequest('createPost', {
  method: 'POST',
  url: '/api/posts',
  status: 201,
  response: ({ body }) => ({ ...body, id: Date.now(), publishedAt: null }),
})
