import { setUp } from './node.ts'

// Vitest runs this file anew for each test file. What it imports is loaded natively, once.
await setUp()
