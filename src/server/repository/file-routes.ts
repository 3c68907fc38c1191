import { randomUUID } from 'node:crypto';
import { sendFile } from '../download.js';
import { badRequest, notFound, readJsonBody, sendJson, type Call, type Route } from '../router.js';
import { ARTICLE } from './article-routes.js';
import { FILES_PER_ARTICLE } from './database.js';
import { checked, fileBody } from './edit.js';
import { pathOf, type FileRow, type Row } from './model.js';
import { privateFile, visibleFiles } from './present.js';
import { paged } from './query.js';
import type { Repository } from './repository.js';

const partCount = ({ size, partSize }: FileRow): number => Math.ceil(size / partSize);

function fileIn(row: Row, { param }: Call): FileRow {
  const file = row.files.find(({ id }) => String(id) === param('file'));
  if (!file) throw notFound('file');
  return file;
}

/** The upload service. It takes no token: the address is the secret. Its errors have no body. */
function uploadRoutes({ database, parts }: Repository): Route[] {
  const locked = new Set<string>();
  const withUpload = (answer: (call: Call, file: FileRow, part: number) => unknown) => (call: Call) => {
    const files = database.draft(Math.floor(parseInt(call.param('token')) / FILES_PER_ARTICLE))?.files;
    const file = files?.find(({ id, uploadToken }) => `${id}-${uploadToken}` === call.param('token'));
    const part = Number(call.param('part') || 1);
    const exists = file && Number.isInteger(part) && part >= 1 && part <= partCount(file);
    return exists ? answer(call, file, part) : call.res.writeHead(404).end();
  };
  const offsets = ({ partSize, size }: FileRow, part: number) => ({
    startOffset: (part - 1) * partSize,
    endOffset: Math.min(part * partSize, size) - 1,
  });

  function describe(_call: Call, file: FileRow) {
    const received = new Set(parts.received(file.uploadToken));
    const all = Array.from({ length: partCount(file) }, (_, at) => ({
      partNo: at + 1,
      ...offsets(file, at + 1),
      status: received.has(at + 1) || file.status !== 'created' ? 'COMPLETE' : 'PENDING',
      locked: locked.has(`${file.id} ${at + 1}`),
    }));
    const status = all.every((part) => part.status === 'COMPLETE') ? 'COMPLETED' : 'PENDING';
    return {
      token: file.uploadToken,
      name: `${file.id}/${file.name}`,
      size: file.size,
      md5: file.suppliedMd5,
      status,
      parts: all,
    };
  }

  async function change({ req, res }: Call, file: FileRow, part: number): Promise<unknown> {
    const key = `${file.id} ${part}`;
    if (locked.has(key) || file.status !== 'created') return res.writeHead(409).end();
    const { startOffset, endOffset } = offsets(file, part);
    locked.add(key);
    try {
      if (req.method === 'DELETE') parts.discard(file.uploadToken, part);
      else if (!(await parts.receive(file.uploadToken, part, endOffset - startOffset + 1, req)))
        return res.writeHead(400).end();
    } finally {
      locked.delete(key);
    }
    return res.writeHead(200, { 'content-type': 'text/plain' }).end('OK');
  }

  return [
    ['GET', '/upload/:token', withUpload(describe)],
    ['PUT', '/upload/:token/:part', withUpload(change)],
    ['DELETE', '/upload/:token/:part', withUpload(change)],
  ];
}

/** With `patient`, the download of an evicted file waits for its recall, where others are told to come back. */
export function fileRoutes(repository: Repository, patient: boolean): Route[] {
  const { database, rules, parts, store } = repository;
  const addressOf = ({ url, param }: Call, id: number): string =>
    `${url.origin}/v2/account/articles/${param('id')}/files/${id}`;
  const joins = new Map<number, Promise<string>>();

  function present({ url }: Call, row: Row, files: readonly FileRow[]) {
    const newest = database.version(row.id);
    return files.map((file) => privateFile(url.origin, rules, file, newest));
  }

  async function announce(call: Call): Promise<void> {
    const { name, size, md5 = '', folder_path = '' } = checked(fileBody, await readJsonBody(call.req));
    if (size > rules.quota) throw badRequest('The file is larger than the quota');
    let id = 0;
    await repository.update(call, (row) => {
      if (row.files.length >= rules.filesPerItem) throw badRequest('Maximum number of files reached');
      id = database.next(row.id, row.id * FILES_PER_ARTICLE + 1);
      const folder = folder_path.replace(/^\/+|\/+$/g, '');
      const file = {
        id,
        name,
        folder,
        size,
        suppliedMd5: md5,
        computedMd5: '',
        uploadToken: randomUUID(),
        partSize: rules.partSize,
      };
      return { ...row, files: [...row.files, { ...file, status: 'created' }] };
    });
    sendJson(call.res, 201, { location: addressOf(call, id) }, addressOf(call, id));
  }

  async function join(call: Call, file: FileRow): Promise<string> {
    const md5 = await parts.join(file.uploadToken, pathOf(file));
    await repository.update(call, (row) => {
      const held = fileIn(row, call);
      const status = (file.suppliedMd5 || md5) === md5 ? 'available' : 'ic_failure';
      if (held.status === 'created') Object.assign(held, { computedMd5: md5, status });
      return row;
    });
    parts.discard(file.uploadToken);
    return md5;
  }

  async function complete(call: Call): Promise<void> {
    const file = fileIn(repository.own(call), call);
    if (!joins.has(file.id)) {
      if (file.status !== 'created') throw badRequest('The upload is complete already');
      if (parts.received(file.uploadToken).length < partCount(file))
        throw badRequest('The upload has parts missing');
      joins.set(
        file.id,
        join(call, file).finally(() => joins.delete(file.id)),
      );
    }
    await joins.get(file.id);
    call.res
      .writeHead(202, { 'content-type': 'text/html', location: addressOf(call, file.id) })
      .end('<html><h1>202 Accepted</h1></html>');
  }

  async function remove(call: Call): Promise<void> {
    await repository.update(call, (row) => {
      const file = fileIn(row, call);
      parts.discard(file.uploadToken);
      return { ...row, files: row.files.filter((each) => each !== file) };
    });
    call.res.writeHead(204).end();
  }

  async function download(call: Call): Promise<void> {
    const id = Number(call.param('file'));
    const draft = database.draft(Math.floor(id / FILES_PER_ARTICLE));
    const isOwner = draft && repository.caller(call)?.id === draft.account;
    let file = isOwner ? draft.files.find((each) => each.id === id) : undefined;
    for (let number = draft?.version ?? 0; draft && !file && number > 0; number--) {
      const version = database.version(draft.id, number);
      file = version && (isOwner ? version.files : visibleFiles(version)).find((each) => each.id === id);
    }
    if (!file?.computedMd5) throw notFound('file');
    if (patient && !store.holds(file.computedMd5)) await store.recall(file.computedMd5, true);
    await sendFile(store, call, { path: file.name, size: file.size, md5: file.computedMd5 });
  }

  const files = (call: Call, row = repository.own(call)) =>
    present(call, row, paged(row.files, call.url.searchParams));
  const one = (call: Call, row = repository.own(call)) => present(call, row, [fileIn(row, call)])[0];
  return [
    ['GET', `${ARTICLE}/files`, files],
    ['POST', `${ARTICLE}/files`, announce],
    ['GET', `${ARTICLE}/files/:file`, one],
    ['POST', `${ARTICLE}/files/:file`, complete],
    ['DELETE', `${ARTICLE}/files/:file`, remove],
    ['GET', '/v2/file/download/:file', download],
    ...uploadRoutes(repository),
  ];
}
