import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach } from '@jest/globals';
import { runCli, startCli } from './cli.js';
import { cliFor, until } from './project.js';
import { startArkivum } from './stand-ins/arkivum.js';
import { makeFolder, md5 } from './workspace.js';

const closers = [];
afterEach(async () => {
  for (const close of closers.splice(0).reverse()) await close();
});

/** An appliance for one test. */
export async function appliance(options?) {
  const arkivum = await startArkivum(options);
  closers.push(arkivum.close);
  return arkivum;
}

/** A store's folder, with a look inside it. */
export function storeFolder(folder = makeFolder()) {
  const pathOf = (area, text) => join(folder, area, md5(text).slice(0, 2), md5(text));
  return {
    folder,
    pathOf,
    holds: (text) => existsSync(pathOf('files', text)),
    /** Moves a file's last download, or its upload, into the past. */
    age(text, field, days) {
      const path = `${pathOf('state', text)}.json`;
      writeFileSync(
        path,
        JSON.stringify({
          ...JSON.parse(readFileSync(path, 'utf8')),
          [field]: Date.now() - days * 86_400_000,
        }),
      );
    },
  };
}

/** The project's CLI with the archive, and the store if there is one, switched on. */
export const preserving = (service, { folder }, arkivum, store?, env = {}) =>
  cliFor(service, folder, { RDM_ARCHIVE_URL: arkivum.url, RDM_STORE: store?.folder, ...env });

export const statesOf = (project) =>
  JSON.parse(project.read('PROVENANCE.json')).entries.map(({ archive }) => archive?.state);

/** `rdm-publish serve` for one test. Gives its address. */
export async function serve(folder, args = [], env = {}) {
  const { child, output, done } = startCli(folder, ['serve', '--port', '0', ...args], env);
  closers.push(() => (child.kill(), done));
  await until(() => output.stdout.includes('\n') || child.exitCode !== null);
  const url = /http:\S+/.exec(output.stdout)?.[0];
  if (!url) throw new Error(output.stderr);
  return url;
}

export async function publishLocally(folder, args = [], env = {}) {
  const { code, stdout, stderr } = await runCli(
    folder,
    ['publish', '--service', 'local', '--json', ...args],
    env,
  );
  if (code !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}
