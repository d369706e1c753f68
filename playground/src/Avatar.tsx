import type { User } from './api.ts'

export function Avatar({ user }: { user: User }) {
  const initials = user.name.split(' ').map((word) => word[0])
  return (
    <span className="avatar" style={{ background: `oklch(0.55 0.12 ${user.id * 95})` }} aria-hidden>
      {initials}
    </span>
  )
}
