import { mockproof } from 'mockproof/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [mockproof()] })
