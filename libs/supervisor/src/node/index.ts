export { childProcess } from './child-process';
export { dieOfMemory, reportProgress, serveProcess } from './serve-process';
export { serveThread, thread } from './thread';
