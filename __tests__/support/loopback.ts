import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { match } from 'path-to-regexp';

/** A server on a free loopback port. */
export async function listen(handler, create = createServer) {
  const server = create(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { port, origin: `http://127.0.0.1:${port}`, close };
}

/** Returned or thrown by a route, for anything but a 200 with JSON. */
export class Reply {
  constructor(
    readonly status,
    readonly body?,
    readonly headers = {},
  ) {}
}

function send(req, res, { status, body, headers }) {
  const isRaw = Buffer.isBuffer(body) || typeof body === 'string';
  let bytes = Buffer.from(isRaw ? body : (JSON.stringify(body) ?? ''));
  const start = Number(/^bytes=(\d+)-$/.exec(req.headers.range ?? '')?.[1]);
  if (Buffer.isBuffer(body) && start < body.length) {
    headers = { ...headers, 'content-range': `bytes ${start}-${body.length - 1}/${body.length}` };
    [status, bytes] = [206, body.subarray(start)];
  }
  const type = isRaw ? 'application/octet-stream' : 'application/json';
  res.writeHead(status, { 'content-type': type, 'content-length': bytes.length, ...headers }).end(bytes);
}

/** Serves `{ 'GET /path/:name': answer }`. `before` sees every call first, and may add to it or throw. */
export function routed(routes, before = (_call) => {}, missing = { message: 'Not found' }) {
  const compiled = Object.entries(routes).map(([key, answer]) => {
    const [method, pattern] = key.split(' ');
    return { method, matches: match(pattern), answer };
  });
  return async (req, res) => {
    // A request that breaks off has no effect.
    const bytes = await buffer(req).catch(() => undefined);
    if (!bytes) return void res.destroy();
    const url = new URL(`http://${req.headers.host}${req.url}`);
    const route = compiled.find(({ method, matches }) => method === req.method && matches(url.pathname));
    const params = Object.entries(route?.matches(url.pathname).params ?? {});
    const call = {
      ...Object.fromEntries(params.map(([name, value]) => [name, [value].flat().join('/')])),
      ...{ req, res, url, bytes, query: Object.fromEntries(url.searchParams) },
      json:
        /json/.test(req.headers['content-type'] ?? '') && bytes.length > 0 ? JSON.parse(bytes) : undefined,
    };
    let reply;
    try {
      before(call);
      reply = route ? await route.answer(call) : new Reply(404, missing);
    } catch (error) {
      if (!(error instanceof Reply)) throw error;
      reply = error;
    }
    send(req, res, reply instanceof Reply ? reply : new Reply(200, reply));
  };
}

/** The one file of a multipart body. */
export function multipart({ req, bytes }) {
  const boundary = /^multipart\/form-data; *boundary=(.+)$/.exec(req.headers['content-type'] ?? '')?.[1];
  const start = bytes.indexOf('\r\n\r\n');
  const name = / name="file"; filename="([^"]*)"/.exec(bytes.toString('utf8', 0, start))?.[1];
  if (!boundary || name === undefined)
    throw new Reply(400, { message: 'Expected a file in the field "file"' });
  return { name, content: bytes.subarray(start + 4, bytes.lastIndexOf(`\r\n--${boundary}--`)) };
}

/** Damage on the way: `corrupt(path, times)` arms it, and `arrived` applies it. */
export function damage() {
  const armed = new Map();
  return {
    corrupt: (path, times) => void armed.set(path, times),
    clear: () => armed.clear(),
    arrived(path, content) {
      if (!armed.get(path)) return content;
      armed.set(path, armed.get(path) - 1);
      return Buffer.from(content.map((byte) => byte ^ 1));
    },
  };
}
