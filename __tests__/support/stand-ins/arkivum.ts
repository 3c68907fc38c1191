// An Arkivum appliance whose clock the test moves. A released file is ingested after an hour, amber after two and
// green after six; a recall takes one.
import { randomUUID } from 'node:crypto';
import { posix } from 'node:path';
import { serveWithFaults } from '../faults.js';
import { listen, multipart, Reply, routed } from '../loopback.js';
import { md5 } from '../workspace.js';

export async function startArkivum({ login, create } = {}) {
  const [files, releases, recalls, bearers] = [new Map(), new Map(), new Map(), new Set()];
  let hour = 0;

  const ageOf = (file) => (file.released === undefined ? -1 : hour - file.released);
  const isLocal = (file) => hour >= file.localFrom;
  const information = (path, file) => ({
    ...{ id: file.id, name: posix.basename(path), path, size: file.content.length, local: isLocal(file) },
    md5: ageOf(file) >= 1 ? md5(file.content) : null,
    ingestState: ageOf(file) >= 1 ? 'FINAL' : 'PRIMARY',
    replicationState: ageOf(file) >= 6 ? 'green' : ageOf(file) >= 2 ? 'amber' : 'red',
  });
  const found = (value) => value ?? Promise.reject(new Reply(404));

  function showRelease(id) {
    const { path, at, fails } = releases.get(id);
    const status =
      hour - at < 1 ? 'Scheduled' : fails ? 'Failed' : hour - at < 2 ? 'Processing' : 'Completed';
    return {
      id,
      status,
      reason: status === 'Failed' ? 'Tape fault' : null,
      fileInformation: files.has(path) ? information(path, files.get(path)) : null,
    };
  }

  function list(folder) {
    const inside = [...files].filter(([path]) => posix.dirname(path) === folder);
    const entries = inside.map(([path, file]) => {
      const { md5: checksum, size, local, ...rest } = information(path, file);
      return {
        ...rest,
        MD5checksum: checksum ?? '',
        size: `${size} bytes`,
        local: String(local),
        directory: 'false',
      };
    });
    return found(entries.length > 0 ? { folderPath: folder, files: entries } : undefined);
  }

  const routes = {
    'POST /login': ({ bytes }) => {
      const form = new URLSearchParams(bytes.toString());
      if (`${form.get('username')}:${form.get('password')}` !== login) return new Reply(401);
      return [...bearers.add(randomUUID())].at(-1);
    },
    'POST /files/*folder': (call) => {
      const { name, content } = multipart(call);
      const damaged = standIn.damageUploads-- > 0;
      files.set(`${call.folder}/${name}`, {
        id: randomUUID(),
        content: damaged ? Buffer.from(content.map((byte) => byte ^ 1)) : content,
        localFrom: 0,
      });
      return new Reply(201);
    },
    'GET /files/*path': ({ path }) => {
      // A real appliance would stream a small file from tape; refusing shows that the client always recalls.
      if (files.has(path)) return isLocal(files.get(path)) ? files.get(path).content : new Reply(409);
      return list(path);
    },
    'DELETE /files/*path': ({ path }) => (files.delete(path), new Reply(204)),
    'POST /api/2/files/release/*path': async ({ path, json }) => {
      const file = await found(files.get(path));
      const isWellFormed = ['size', 'checksum', 'checksumAlgorithm', 'compressionAlgorithm'].every(
        (key) => typeof json?.[key] === 'string',
      );
      if (!isWellFormed) return new Reply(400);
      const fails =
        standIn.failReleases-- > 0 ||
        json.checksum !== md5(file.content) ||
        json.size !== String(file.content.length);
      if (!fails) file.released ??= hour;
      // The appliance works out the MD5 of what it got, whatever the release claims.
      if (json.checksum !== md5(file.content)) file.released = hour - 1;
      const id = randomUUID();
      releases.set(id, { path, at: hour, fails });
      return new Reply(202, showRelease(id));
    },
    'GET /api/2/files/release/:id': async ({ id }) => (await found(releases.get(id))) && showRelease(id),
    'GET /api/2/files/fileInfo/*path': async ({ path }) => ({
      ...information(path, await found(files.get(path))),
      id: undefined,
    }),
    'POST /api/2/local-cache/restore-request/:id': async ({ id }) => {
      const file = await found([...files.values()].find((each) => each.id === id));
      file.localFrom = Math.min(file.localFrom, hour + 1);
      return { id: [...recalls.set(randomUUID(), file).keys()].at(-1) };
    },
    'GET /api/2/local-cache/restore-request/:id': async ({ id }) => ({
      id,
      status: isLocal(await found(recalls.get(id))) ? 'Completed' : 'Processing',
    }),
  };

  function before({ req, url }) {
    hour += standIn.hoursPerRequest;
    if (
      login &&
      url.pathname !== '/login' &&
      !bearers.has(req.headers.authorization?.replace(/^bearer /, ''))
    )
      throw new Reply(401);
  }

  const standIn = {
    ...{ requests: [], inject: undefined, files, failReleases: 0, damageUploads: 0, hoursPerRequest: 0 },
    advance: (hours) => void (hour += hours),
    /** Green files leave the appliance's cache. */
    clearCache: () => files.forEach((file) => ageOf(file) >= 6 && (file.localFrom = Infinity)),
    expireLogins: () => bearers.clear(),
    isGreen: (sum) => [...files.values()].some((file) => ageOf(file) >= 6 && md5(file.content) === sum),
    uploads: () =>
      standIn.requests.filter(({ method, path }) => method === 'POST' && path.startsWith('/files/')),
    recalls: () => recalls.size,
    async close() {
      await server.close();
      if (standIn.requests.some(({ method }) => method === 'DELETE'))
        throw new Error('The appliance was sent a DELETE.');
    },
  };
  const classify = ({ method, url }) => ({ write: method !== 'GET', transfer: url.startsWith('/files/') });
  const server = await listen(serveWithFaults(standIn, classify, routed(routes, before)), create);
  return Object.assign(standIn, { url: create ? server.origin.replace('http', 'https') : server.origin });
}
