import { expect, test } from '@jest/globals';
import { publishLocally, serve } from '../support/archived.js';
import { runCli } from '../support/cli.js';
import { cliFor, configFor, DATA_ONLY, filesIn, RESULTS } from '../support/project.js';
import { makeFolder } from '../support/workspace.js';

const CATEGORY = { config: { categories: 'High performance computing' } };
const folderWith = (config, files = RESULTS) =>
  makeFolder({ 'rdm.yml': configFor(CATEGORY, config), ...files });
const statusOf = async (...request) => (await fetch(...request)).status;

test('shows what is published, and neither drafts nor embargoed files', async () => {
  const datasets = {
    open: { files: 'results/a/*' },
    held: { files: 'results/b/*', embargo: '2099-01-01' },
    secret: { files: 'rdm.yml' },
  };
  const folder = folderWith({ software: false, datasets });
  await publishLocally(folder, ['--only', 'open,held']);
  await runCli(folder, ['draft', '--service', 'local', '--only', 'secret']);
  const url = await serve(folder);

  expect((await (await fetch(url)).text()).match(/\/items\/\d+/g).sort()).toEqual([
    '/items/1001',
    '/items/1002',
  ]);
  expect(await (await fetch(`${url}/items/1002`)).text()).toMatch(/^(?![^]*second result)[^]*under embargo/);
  const hidden = [
    '/items/1003',
    '/v2/articles/1003',
    '/v2/file/download/1003000001',
    '/items/1002/versions/1/files/results/b/out.vtu',
    '/v2/file/download/1002000002',
    '/items/..%2f..%2fstore.json',
  ];
  for (const path of hidden) expect([path, await statusOf(url + path)]).toEqual([path, 404]);
  expect(await statusOf(`${url}/items/%E0`)).toBe(400);
});

test('sends ranges, and every file as an attachment', async () => {
  const folder = folderWith(DATA_ONLY, { 'results/päge.html': '<script>alert(1)</script>' });
  await publishLocally(folder);
  const file = `${await serve(folder)}/items/1001/versions/1/files/results/päge.html`;
  const reply = await fetch(file, { headers: { range: 'bytes=1-6' } });
  expect([reply.status, await reply.text(), reply.headers.get('content-range')]).toEqual([
    206,
    'script',
    'bytes 1-6/25',
  ]);
  expect(Object.fromEntries(reply.headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': "attachment; filename*=UTF-8''p%C3%A4ge.html",
  });
  expect(await statusOf(file, { headers: { range: 'bytes=99-' } })).toBe(416);
});

test('is read-only without its token, and a repository for whoever has it', async () => {
  const token = 'serve-token-0123456789';
  const [closed, open] = [await serve(makeFolder()), await serve(makeFolder(), [], { RDM_TOKEN: token })];
  const create = (url, headers) =>
    statusOf(`${url}/v2/account/articles`, { method: 'POST', headers, body: '{"title":"Mine"}' });
  expect([
    await create(closed, { authorization: `token ${token}` }),
    await create(open, {}),
    await create(open, { authorization: 'token x' }),
  ]).toEqual([401, 401, 401]);

  const remote = { service: 'local', url: `${open}/v2`, token };
  const { doi } = (await cliFor(remote, folderWith(DATA_ONLY)).publish()).datasets.output;
  const reader = cliFor({ ...remote, token: '' }, makeFolder());
  await reader.json(['fetch', doi]);
  expect(filesIn(reader.folder)).toEqual(RESULTS);
});
