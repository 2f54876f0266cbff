export { jjlab as default, type PluginOptions } from '../vite/plugin';
