import { useEffect, useState } from 'react'

export interface User {
  id: number
  name: string
  username: string
  role: 'ADMIN' | 'MEMBER'
}

export interface UserProfile extends User {
  bio?: string | null
  address: { city: string; country: string }
}

export interface Post {
  id: number
  authorId: number
  title: string
  publishedAt: string | null
  stage?: 'in_review' | 'approved' | 'published'
  tags?: string[]
}

export async function request<Body>(path: string, method = 'GET', body?: object): Promise<Body> {
  const json = body && {
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  }
  const response = await fetch(`/api${path}`, { method, ...json })
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
  return (response.status === 204 ? undefined : await response.json()) as Body
}

export function useResource<Body>(path: string): { data?: Body; error?: string } {
  const [state, setState] = useState<{ path: string; data?: Body; error?: string }>()
  useEffect(() => {
    let isCurrent = true
    request<Body>(path).then(
      (data) => isCurrent && setState({ path, data }),
      (error: Error) => isCurrent && setState({ path, error: error.message }),
    )
    return () => {
      isCurrent = false
    }
  }, [path])
  return state?.path === path ? state : {}
}
