import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';

/** As browsers write a name, so that it cannot end its header. */
const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

/** A streamed `multipart/form-data` body that holds one file. */
export function multipartFile(
  field: string,
  name: string,
  size: number,
  open: () => Readable,
): { headers: Record<string, string>; body: { size: number; open: () => Readable } } {
  const boundary = `rdm-publish-${randomUUID()}`;
  const head = Buffer.from(
    `--${boundary}\r\n` +
      `Content-Disposition: form-data; name=${quoted(field)}; filename=${quoted(name)}\r\n` +
      'Content-Type: application/octet-stream\r\n\r\n',
  );
  const tail = Buffer.from(`\r\n--${boundary}--\r\n`);

  async function* parts(): AsyncGenerator<Buffer> {
    yield head;
    yield* open();
    yield tail;
  }

  return {
    headers: { 'content-type': `multipart/form-data; boundary=${boundary}` },
    body: {
      size: head.length + size + tail.length,
      open: () => Readable.from(parts(), { objectMode: false }),
    },
  };
}
