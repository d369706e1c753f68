import { posts } from './sample-data.js'

/** A note is submitted to one service and approved in another, and is published ten seconds later. */
export const simulations = [
  {
    name: 'posts',
    baseUrl: '/api/posts',
    collections: { posts },
    routes: [
      { id: 'listPosts', path: '/', collection: 'posts' },
      {
        id: 'createPost',
        method: 'POST',
        path: '/',
        collection: 'posts',
        data: { publishedAt: null },
      },
      {
        id: 'submitPost',
        method: 'POST',
        path: '/:id/submission',
        collection: 'posts',
        action: 'update',
        data: { stage: 'in_review' },
      },
    ],
    syncRules: [
      {
        name: 'Queue for review',
        trigger_method: 'POST',
        trigger_path: '/:id/submission',
        sync_mode: 'sync',
        targets: [
          {
            target_instance_id: 'reviews',
            target_collection: 'queue',
            action: 'create',
            field_mappings: { id: '{{response.body.id}}', title: '{{response.body.title}}' },
          },
        ],
      },
    ],
  },
  {
    name: 'reviews',
    baseUrl: '/api/reviews',
    collections: { queue: [] },
    routes: [
      { id: 'listReviews', path: '/', collection: 'queue' },
      {
        id: 'approvePost',
        method: 'POST',
        path: '/:id/approval',
        collection: 'queue',
        action: 'delete',
      },
    ],
    chains: [
      {
        name: 'Publish',
        trigger_method: 'POST',
        trigger_path: '/:id/approval',
        max_concurrent_executions: 10,
        steps: [
          {
            action: 'set_state',
            config: {
              target_instance_id: 'posts',
              collection_id: 'posts',
              data: { id: '{{path.id}}', stage: 'approved' },
            },
          },
          {
            action: 'set_state',
            delay_ms: 10_000,
            config: {
              target_instance_id: 'posts',
              collection_id: 'posts',
              data: { id: '{{path.id}}', stage: 'published', publishedAt: '{{now:iso}}' },
            },
          },
        ],
      },
    ],
  },
]
