import type { IncomingMessage, ServerResponse } from 'node:http';
import { match } from 'path-to-regexp';

/** A request that is refused, in the shape of Figshare's errors. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

export const notFound = (what: string): Refusal =>
  new Refusal(404, 'EntityNotFound', `Entity not found: ${what}`);
export const badRequest = (message: string): Refusal => new Refusal(400, 'BadRequest', message);
export const invalid = (message: string): Refusal => new Refusal(422, 'UnprocessableEntity', message);

export interface Call {
  req: IncomingMessage;
  res: ServerResponse;
  /** As the client sees it, so that links work under any name of this host. */
  url: URL;
  param(name: string): string;
}

export type Route = [method: string, pattern: string, answer: (call: Call) => unknown];

const LARGEST_BODY = 2_000_000;

export async function readJsonBody(req: IncomingMessage): Promise<unknown> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of req as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > LARGEST_BODY)
      throw new Refusal(413, 'PayloadTooLarge', 'The body is too large');
    chunks.push(chunk);
  }
  try {
    return JSON.parse(Buffer.concat(chunks).toString() || '{}');
  } catch {
    throw badRequest('The body is not valid JSON');
  }
}

export function sendJson(res: ServerResponse, status: number, body: unknown, location?: string): void {
  const text = JSON.stringify(body);
  const headers = {
    'content-type': 'application/json',
    'content-length': Buffer.byteLength(text),
    'x-content-type-options': 'nosniff',
  };
  res.writeHead(status, { ...headers, ...(location && { location }) }).end(text);
}

/** A route that sends nothing itself has what it returns sent as JSON. Gives false if no route matches. */
export function router(
  routes: readonly Route[],
): (req: IncomingMessage, res: ServerResponse) => Promise<boolean> {
  const compiled = routes.map(([method, pattern, answer]) => ({ method, matches: match(pattern), answer }));
  return async (req, res) => {
    try {
      const url = new URL(`http://${req.headers.host ?? 'localhost'}${req.url}`);
      // Figshare takes doubled slashes, and clients have come to send them.
      const path = url.pathname.replace(/\/{2,}/g, '/');
      for (const { method, matches, answer } of compiled) {
        const found = method === (req.method === 'HEAD' ? 'GET' : req.method) && matches(path);
        if (!found) continue;
        const body: unknown = await answer({
          req,
          res,
          url,
          param: (name) => [found.params[name] ?? ''].flat().join('/'),
        });
        if (!res.headersSent) sendJson(res, 200, body);
        return true;
      }
      return false;
    } catch (error) {
      const isMalformed =
        error instanceof URIError || (error as { code?: string }).code === 'ERR_INVALID_URL';
      const refusal = isMalformed ? badRequest('The address is malformed') : error;
      if (!(refusal instanceof Refusal)) throw error;
      sendJson(res, refusal.status, { message: refusal.message, code: refusal.code });
      return true;
    }
  };
}
