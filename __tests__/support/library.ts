import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { cleanEnv, projectRoot } from './workspace.js';

/** A process that stays up, and publishes one folder at a time. Gives `{ result }` or `{ error }`. */
export function startLibrary() {
  const child = fork(join(projectRoot, '__tests__/support/library-process.mjs'), {
    execArgv: [],
    env: cleanEnv(),
  });
  const died = once(child, 'exit').then(([code]) => [
    { error: { code: 'DIED', message: `The process ended with ${code}.` } },
  ]);
  const usual = cleanEnv({ CI: 'true' });
  return {
    async publish({ service, url, token }, workingDirectory, env = {}, more = {}) {
      child.send({ service, url, token, workingDirectory, env: { ...usual, ...env }, ...more });
      return (await Promise.race([once(child, 'message'), died]))[0];
    },
    close: () => child.kill(),
  };
}
