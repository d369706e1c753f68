import { useState } from 'react'
import { request, useResource } from './api.ts'
import { Status } from './Status.tsx'

export function Reviews() {
  const { data: queue, error } = useResource<{ id: number; title: string }[]>('/reviews')
  const [outcomes, setOutcomes] = useState<Record<number, string>>({})
  if (!queue) return <Status subject="the reviews" error={error} />

  async function approve(id: number) {
    const outcome = await request(`/reviews/${id}/approval`, 'POST').then(
      () => 'Approved',
      () => 'The approval failed.',
    )
    setOutcomes((known) => ({ ...known, [id]: outcome }))
  }

  return (
    <section className="card">
      <h2>Waiting for review</h2>
      {queue.length === 0 && <p className="muted">Nothing waits. Submit a draft first.</p>}
      <ul>
        {queue.map(({ id, title }) => (
          <li key={id}>
            <h3>{title}</h3>
            {outcomes[id] ? (
              <span className="muted">{outcomes[id]}</span>
            ) : (
              <button onClick={() => void approve(id)}>Approve</button>
            )}
          </li>
        ))}
      </ul>
    </section>
  )
}
