export { type Fault, faultOf } from './fault';
export { WorkerPool } from './pool';
export { type Connect, type Listener, type Reply, type Stop, Stopped } from './protocol';
export { serve } from './serve';
export { Supervisor, type Watch } from './supervisor';
export { webWorker } from './web-worker';
