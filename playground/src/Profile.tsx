import { useResource, type UserProfile } from './api.ts'
import { Avatar } from './Avatar.tsx'
import { Status } from './Status.tsx'

export function Profile({ userId }: { userId: number }) {
  const { data: user, error } = useResource<UserProfile>(`/users/${userId}`)
  if (!user) return <Status subject="the profile" error={error} />
  return (
    <section className="card profile">
      <Avatar user={user} />
      <div>
        <h2>{user.name}</h2>
        <p className="muted">
          @{user.username} · {user.address.city}, {user.address.country}
        </p>
        {user.bio && <p>{user.bio}</p>}
      </div>
      {user.role === 'ADMIN' && <span className="tag">Admin</span>}
    </section>
  )
}
