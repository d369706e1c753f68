import { mockproof } from 'mockproof/vite'
import { defineConfig } from 'vite'

// `vite --mode live` runs the app with no mocks, on backend.js.
export default defineConfig(({ mode }) =>
  mode === 'live'
    ? { server: { proxy: { '/api': 'http://127.0.0.1:4100' } } }
    : { plugins: [mockproof()] },
)
