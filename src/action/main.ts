import { runAction } from './run.js';

// A cancelled job gets SIGINT, then SIGTERM: stop at the first, and report what is known.
const stop = new AbortController();
for (const name of ['SIGINT', 'SIGTERM'] as const) process.once(name, () => stop.abort());

process.exitCode = await runAction(process.env, stop.signal);
