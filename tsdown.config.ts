import { defineConfig } from 'tsdown'
export default defineConfig({
  entry: { validator: 'packages/validator/src/public.ts' },
  dts: false,
  fixedExtension: false,
})
