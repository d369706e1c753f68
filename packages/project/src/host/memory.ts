import { setFlagsFromString } from 'node:v8'

/**
 * Over a long job V8 grows its young generation to well over 100 MB, which is more than all that the
 * job keeps. This is for the command line's own process, never for a runner's.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1')
}
