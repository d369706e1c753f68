import { cleanup, configure } from '@testing-library/react'
import { afterEach } from 'vitest'

// A `findBy` query gives up after one second by default, which a busy machine can need for a render.
configure({ asyncUtilTimeout: 30_000 })

afterEach(cleanup)
