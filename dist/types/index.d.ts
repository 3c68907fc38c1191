export * from './library/index.js';
export { publishFluidity, type Stage } from './fluidity/index.js';
