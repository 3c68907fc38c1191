import { posix } from 'node:path';
import { pipeline } from 'node:stream/promises';
import parseRange from 'range-parser';
import { RECALL_MESSAGE, type Store } from '../archive/store.js';
import type { StoredRecord } from '../provenance/types.js';
import { Refusal, type Call } from './router.js';

/** Whatever a file holds, a browser saves it and never runs it. */
function headersFor({ path, md5 }: StoredRecord): Record<string, string> {
  const name = encodeURIComponent(posix.basename(path)).replace(
    /['()*]/g,
    (c) => `%${c.charCodeAt(0).toString(16)}`,
  );
  return {
    'content-type': 'application/octet-stream',
    'content-disposition': `attachment; filename*=UTF-8''${name}`,
    'x-content-type-options': 'nosniff',
    'content-security-policy': "sandbox; default-src 'none'",
    'accept-ranges': 'bytes',
    etag: `"${md5}"`,
  };
}

export const sayRecalling = ({ res }: Call): void =>
  void res
    .writeHead(202, { 'content-type': 'text/plain; charset=utf-8', 'retry-after': '60' })
    .end(RECALL_MESSAGE);

/** Sends a file or a range of it. An evicted one starts its recall, and `meanwhile` answers. */
export async function sendFile(
  store: Store,
  call: Call,
  file: StoredRecord,
  meanwhile = sayRecalling,
): Promise<void> {
  const { req, res } = call;
  const { md5, size } = file;
  const location = await store.addressOf(md5).catch(() => undefined);
  if (location) return void res.writeHead(302, { location }).end();

  const isCurrent = (req.headers['if-range'] ?? `"${md5}"`) === `"${md5}"`;
  const ranges = req.headers.range && isCurrent ? parseRange(size, req.headers.range, { combine: true }) : -2;
  if (ranges === -1) return void res.writeHead(416, { 'content-range': `bytes */${size}` }).end();
  const range = ranges !== -2 && ranges.type === 'bytes' && ranges.length === 1 ? ranges[0] : undefined;
  const bytes = store.read(md5, range);
  if (!bytes) {
    if (store.recall(md5)) return meanwhile(call);
    throw new Refusal(
      503,
      'Unavailable',
      'This file is in archival storage, and the server was started without "archive-url".',
    );
  }
  if (req.method !== 'HEAD') await store.touch(md5);
  res.writeHead(range ? 206 : 200, {
    ...headersFor(file),
    'content-length': range ? range.end - range.start + 1 : size,
    ...(range && { 'content-range': `bytes ${range.start}-${range.end}/${size}` }),
  });
  if (req.method !== 'HEAD') return pipeline(bytes, res).catch(() => void res.destroy());
  bytes.destroy();
  res.end();
}
