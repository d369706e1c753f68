import { expect, test } from 'vitest'
import { userProject, vitestConfig } from './support/index.js'

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  noUncheckedIndexedAccess: true,
  module: 'nodenext',
  target: 'es2023',
  types: [],
}

test('typed mocks are held to the types of openapi-typescript, by TypeScript 5 and 7, and run', async () => {
  const files = {
    'tsconfig.json': { compilerOptions, include: ['*.ts'] },
    'vitest.config.js': vitestConfig('node'),
    'mockproof.config.json': {
      contracts: ['users-3.0.json', 'posts-3.1.yaml'].map((source) => ({ source, mode: 'error' })),
    },
  }
  const [oldest, newest] = ['oldest', 'newest'].map((install) =>
    userProject(install, files).copy('contracts').copy('e2e/fixtures/typed'),
  )
  await Promise.all([
    oldest.run('openapi-typescript', 'users-3.0.json', '-o', 'users.d.ts'),
    oldest.run('openapi-typescript', 'posts-3.1.yaml', '-o', 'posts.d.ts'),
  ])
  newest.write({ 'users.d.ts': oldest.read('users.d.ts'), 'posts.d.ts': oldest.read('posts.d.ts') })
  for (const { code, output } of await Promise.all([
    oldest.run('tsc'),
    newest.run('tsc'),
    newest.run('vitest', 'run'),
  ]))
    expect(code, output).toBe(0)
})
