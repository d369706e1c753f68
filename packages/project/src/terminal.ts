/** Follows no-color.org and FORCE_COLOR. */
export function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env
  if (FORCE_COLOR !== undefined) return !['0', 'false'].includes(FORCE_COLOR)
  return !NO_COLOR && process.stdout.isTTY
}
