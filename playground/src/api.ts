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
  tags?: string[]
}

export async function request<Body>(path: string, body?: object): Promise<Body> {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' } }
  const response = await fetch(`/api${path}`, body && { ...post, body: JSON.stringify(body) })
  if (!response.ok) throw new Error(`The server answered ${response.status}.`)
  return (await response.json()) as Body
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
