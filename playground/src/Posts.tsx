import { useState } from 'react'
import { type Post, request, useResource } from './api.ts'
import { Status } from './Status.tsx'

const day = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' })

const STAGES = {
  draft: 'Draft',
  in_review: 'In review',
  approved: 'Approved',
  published: 'Published',
}

export function Posts({ authorId }: { authorId: number }) {
  const { data: stored, error } = useResource<Post[]>(`/posts?authorId=${authorId}`)
  const [added, setAdded] = useState<Post[]>([])
  const [submitted, setSubmitted] = useState<Post[]>([])
  const [problem, setProblem] = useState<string>()
  if (!stored) return <Status subject="the notes" error={error} />

  async function add(form: FormData) {
    try {
      const post = await request<Post>('/posts', 'POST', { authorId, title: form.get('title') })
      setAdded([post, ...added])
      setProblem(undefined)
    } catch {
      setProblem('The note was not saved.')
    }
  }

  async function submit(id: number) {
    try {
      setSubmitted([...submitted, await request<Post>(`/posts/${id}/submission`, 'POST')])
    } catch {
      setProblem('The note was not submitted.')
    }
  }

  const posts = [...added, ...stored].map(
    (post) => submitted.find(({ id }) => id === post.id) ?? post,
  )
  return (
    <section className="card">
      <form action={add}>
        <input name="title" aria-label="Title" placeholder="Start a note" required />
        <button>Add</button>
      </form>
      {problem && <p role="alert">{problem}</p>}
      <ul>
        {posts.map(({ id, title, tags, publishedAt, stage }) => (
          <li key={id}>
            <h3>{title}</h3>
            {tags?.map((tag) => (
              <span key={tag} className="tag">
                {tag}
              </span>
            ))}
            <span className="muted">
              {publishedAt ? day.format(new Date(publishedAt)) : STAGES[stage ?? 'draft']}
            </span>
            {!publishedAt && !stage && <button onClick={() => void submit(id)}>Submit</button>}
          </li>
        ))}
      </ul>
    </section>
  )
}
