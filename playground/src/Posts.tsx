import { useState } from 'react'
import { type Post, request, useResource } from './api.ts'
import { Status } from './Status.tsx'

const day = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' })

export function Posts({ authorId }: { authorId: number }) {
  const { data: stored, error } = useResource<Post[]>(`/posts?authorId=${authorId}`)
  const [added, setAdded] = useState<Post[]>([])
  const [problem, setProblem] = useState<string>()
  if (!stored) return <Status subject="the notes" error={error} />

  async function add(form: FormData) {
    try {
      const post = await request<Post>('/posts', { authorId, title: form.get('title') })
      setAdded([post, ...added])
      setProblem(undefined)
    } catch {
      setProblem('The note was not saved.')
    }
  }

  return (
    <section className="card">
      <form action={add}>
        <input name="title" aria-label="Title" placeholder="Start a note" required />
        <button>Add</button>
      </form>
      {problem && <p role="alert">{problem}</p>}
      <ul>
        {[...added, ...stored].map(({ id, title, tags, publishedAt }) => (
          <li key={id}>
            <h3>{title}</h3>
            {tags?.map((tag) => (
              <span key={tag} className="tag">
                {tag}
              </span>
            ))}
            <span className="muted">
              {publishedAt ? day.format(new Date(publishedAt)) : 'Draft'}
            </span>
          </li>
        ))}
      </ul>
    </section>
  )
}
