import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { expect, test } from '@jest/globals';
import { runCli } from '../support/cli.js';
import { listen } from '../support/loopback.js';
import { DATA_ONLY, makeProject } from '../support/project.js';
import { STARTERS, useStandIn } from '../support/stand-ins/index.js';
import { privateAuthority } from '../support/tls.js';

const service = useStandIn(STARTERS.zenodo);

test('goes through HTTPS_PROXY unless NO_PROXY says otherwise, and trusts extra authorities', async () => {
  const authority = privateAuthority();
  const forward = (req, res) =>
    req.pipe(
      request(new URL(req.url, service.url), { method: req.method, headers: req.headers }, (reply) =>
        reply.pipe(res.writeHead(reply.statusCode, reply.headers)),
      ),
    );
  const site = await listen(forward, authority.create);
  const tunnels = [];
  const tunnel = (req, socket) => {
    tunnels.push(req.headers);
    const onward = connect(site.port, '127.0.0.1', () => socket.write('HTTP/1.1 200 OK\r\n\r\n'));
    socket
      .on('error', () => {})
      .pipe(onward.on('error', () => {}))
      .pipe(socket);
  };
  const proxy = await listen(undefined, () => createServer().on('connect', tunnel));
  const { folder } = makeProject(service, DATA_ONLY);
  const publish = (env) =>
    runCli(folder, ['publish', '--service', 'zenodo', '--url', `https://localhost:${site.port}/api`], {
      RDM_TOKEN: service.token,
      HTTPS_PROXY: `http://me:secret@127.0.0.1:${proxy.port}`,
      ...env,
    });

  expect(await publish({ NO_PROXY: 'localhost' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('NODE_EXTRA_CA_CERTS'),
  });
  expect(tunnels).toEqual([]);
  expect((await publish({ NODE_EXTRA_CA_CERTS: authority.file })).code).toBe(0);
  expect(tunnels[0]).toMatchObject({ 'proxy-authorization': `Basic ${btoa('me:secret')}` });
  expect(JSON.stringify(tunnels)).not.toContain(service.token);
  await Promise.all([site.close(), proxy.close()]);
});
