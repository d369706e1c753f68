#!/usr/bin/env node
import { codeOf } from '@mockproof/core'
import { main } from './main.ts'

// A reader such as `head` may close the pipe before the report ends.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error
})
process.exitCode = await main(process.argv.slice(2))
