import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { cleanEnv, projectRoot } from './workspace.js';

/** Starts a bundled entry point. `RDM_TEST_NODE` names another Node to run it with. */
export function startBundle(entry, args, { cwd, env }) {
  const node = process.env.RDM_TEST_NODE ?? process.execPath;
  const child = spawn(node, [join(projectRoot, 'dist', entry), ...args], { cwd, env, stdio: 'pipe' });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  child.stdin.end();
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...output }));
  });
  return { child, output, done };
}

export const startCli = (cwd, args, env = {}) => startBundle('cli.mjs', args, { cwd, env: cleanEnv(env) });

/** Runs the bundled CLI to its end: `{ code, stdout, stderr }`. */
export const runCli = (cwd, args, env = {}) => startCli(cwd, args, env).done;
