export { type JjlabRun, runInJjlab } from './in-jjlab';
export { JavaRunner, type JvmRun } from './on-jvm';
export type { Program } from './program';
