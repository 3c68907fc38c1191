import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { makeFolder } from './workspace.js';

/** A certificate for loopback that is its own authority: its file, and how to make a server that shows it. */
export function privateAuthority() {
  const cwd = makeFolder();
  const subject = ['-subj', '/CN=localhost', '-addext', 'subjectAltName=IP:127.0.0.1,DNS:localhost'];
  execFileSync(
    'openssl',
    ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', 'key', '-out', 'ca.pem', ...subject],
    { cwd, stdio: 'pipe' },
  );
  const [key, cert] = ['key', 'ca.pem'].map((name) => readFileSync(join(cwd, name)));
  return { file: join(cwd, 'ca.pem'), create: (handler) => createServer({ key, cert }, handler) };
}
