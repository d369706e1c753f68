import { hash } from 'node:crypto'
import { type GitHubApi, GitHubError } from './api.ts'

interface Comment {
  id: number
  body?: string
  html_url?: string
  user?: { login?: string; type?: string } | null
}

export interface Thread {
  repository: string
  pullRequest: number
  key: string
}

/** GitHub ends a thread at 2,500 comments. */
const MOST_PAGES = 100

/** A key that could end the HTML comment is hashed. */
function markerOf(key: string): string {
  const name = /^\w+(?:[-.]\w+)*$/.test(key) && key.length < 100 ? key : hash('sha1', key)
  return key ? `<!-- mockproof:${name} -->` : '<!-- mockproof -->'
}

/** Undefined for the token of Actions or of an app, which GitHub does not tell its name. */
async function loginOf(api: GitHubApi): Promise<string | undefined> {
  try {
    return ((await api.request('GET', '/user')).value as Comment['user'])?.login
  } catch (error) {
    if (error instanceof GitHubError && error.retryIn === undefined) return undefined
    throw error
  }
}

async function findMarked(api: GitHubApi, path: string, marker: string): Promise<Comment[]> {
  const marked: Comment[] = []
  let target: string | undefined = `${path}?per_page=100`
  for (let page = 0; target && page < MOST_PAGES; page++) {
    const { value, next } = await api.request('GET', target)
    if (!Array.isArray(value))
      throw new GitHubError('GitHub did not answer with a list of comments. Check GITHUB_API_URL.')
    marked.push(...(value as Comment[]).filter(({ body }) => body?.startsWith(marker)))
    target = next
  }
  return marked
}

/** Anyone can write our marker, so the author has to be ours as well. */
async function findOwn(api: GitHubApi, path: string, marker: string): Promise<Comment | undefined> {
  const marked = await findMarked(api, path, marker)
  if (marked.length === 0) return undefined
  const login = await loginOf(api)
  if (login !== undefined) return marked.find(({ user }) => user?.login === login)
  const isActions = ({ user }: Comment) => user?.login === 'github-actions[bot]'
  return marked.find(isActions) ?? marked.findLast(({ user }) => user?.type === 'Bot')
}

/** Writes the one comment of a job, or updates it. It gives the comment's URL. */
export function publishComment(
  api: GitHubApi,
  { repository, pullRequest, key }: Thread,
  text: string,
): Promise<string | undefined> {
  const marker = markerOf(key)
  const body = { body: `${marker}\n${text}` }
  const issues = `/repos/${repository}/issues`
  const thread = `${issues}/${pullRequest}/comments`
  // Each try lists again: a comment may have been created although its answer was lost.
  return api.retrying(async () => {
    const own = await findOwn(api, thread, marker)
    const updated =
      own &&
      (await api.request('PATCH', `${issues}/comments/${own.id}`, body).catch((error: unknown) => {
        // It has been deleted meanwhile, or is another app's after all.
        const isNotOurs =
          error instanceof GitHubError &&
          error.retryIn === undefined &&
          [403, 404].includes(error.status!)
        if (!isNotOurs) throw error
      }))
    const { value } = updated ?? (await api.request('POST', thread, body))
    return (value as Comment | undefined)?.html_url
  })
}
