export function Status({ subject, error }: { subject: string; error: string | undefined }) {
  if (error === undefined) return <output className="muted">Loading {subject}…</output>
  return (
    <p role="alert">
      Could not load {subject}. {error}
    </p>
  )
}
