#!/usr/bin/env node
import { runCli } from './program.js';

// The first signal stops the work where it can be resumed. A second one has its usual effect.
const stop = new AbortController();
for (const name of ['SIGINT', 'SIGTERM'] as const) process.once(name, () => stop.abort());

// A reader such as `head` may leave early.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

process.exitCode = await runCli(process.argv, stop.signal);
