export { mockproof, type PluginOptions } from './plugin/plugin.ts'
