export { mountPanel } from './panel.ts'
