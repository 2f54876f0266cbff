export { childProcess } from './child-process';
export { dieOfMemory, reportProgress, serveProcess } from './serve-process';
export { endThread, serveThread, thread } from './thread';
