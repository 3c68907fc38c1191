import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { CHAIN, cliFor, DATA_ONLY, during, filesIn, makeProject, RESULTS } from '../support/project.js';
import { STARTERS, useStandIn } from '../support/stand-ins/index.js';
import { makeFolder, md5 } from '../support/workspace.js';

const service = useStandIn(STARTERS.figshare);

const published = async (files = RESULTS) =>
  (await makeProject(service, DATA_ONLY, files).publish()).datasets.output;
const reader = (files = {}) => cliFor(service, makeFolder(files), { RDM_TOKEN: '' });

test('overwrites no different file unasked, and writes nothing else until then', async () => {
  const { doi } = await published();
  const here = reader({ 'results/a/out.vtu': 'mine' });
  expect(await here.run(['fetch', `https://doi.org/${doi}`])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/results\/a\/out\.vtu[^]*--force/),
  });
  expect(filesIn(here.folder)).toEqual({ 'results/a/out.vtu': 'mine' });
  await here.json(['fetch', doi, '--force']);
  expect(filesIn(here.folder)).toEqual(RESULTS);
  expect((await here.json(['fetch', doi]))[0].fetched).toEqual([]);
});

test.each(['../escape', 'a/../../escape', '.git/hooks/post-checkout', 'a\\..\\..\\escape', 'link/escape'])(
  'refuses the remote name %s',
  async (name) => {
    const { id, doi } = await published();
    await service.addByHand(id, name, Buffer.from('x'));
    const [here, outside] = [reader({ 'into/keep': '' }), makeFolder()];
    symlinkSync(outside, join(here.folder, 'into/link'));
    expect(await here.run(['fetch', doi, 'into'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('is not fetched'),
    });
    expect([readdirSync(here.folder), readdirSync(join(here.folder, 'into')), readdirSync(outside)]).toEqual([
      ['into'],
      ['keep', 'link'],
      [],
    ]);
  },
);

test.each([
  ['continues a download', 'first '],
  ['starts a damaged one again', 'wrong '],
])('%s', async (_name, start) => {
  const { doi } = await published({ 'results/a': 'first result' });
  const here = reader({ [`.rdm-partial/${md5('first result')}`]: start });
  const { requests } = await during(service, () => here.json(['fetch', doi]));
  expect(requests.flatMap(({ headers }) => headers.range ?? [])).toEqual(['bytes=6-']);
  expect([filesIn(here.folder), existsSync(join(here.folder, '.rdm-partial'))]).toEqual([
    { 'results/a': 'first result' },
    false,
  ]);
});

test('lists each difference from the service and from the local files', async () => {
  const project = makeProject(service, DATA_ONLY);
  await service.addByHand((await project.publish()).datasets.output.id, 'extra', Buffer.from('x'));
  project.remove('results/b');
  project.write({
    'PROVENANCE.json': project.read('PROVENANCE.json').replace(md5('first result'), md5('other')),
  });
  const { code, stdout } = await project.run(['verify', '--json']);
  expect([
    code,
    JSON.parse(stdout).differences.map(({ where, path, what }) => `${where} ${path} ${what.slice(0, 15)}`),
  ]).toEqual([
    1,
    [
      'local results/a/out.vtu differs from wh',
      'local results/b/out.vtu is missing',
      `repository results/a/out.vtu has MD5 ${md5('first result').slice(0, 7)}`,
      'repository undefined has a version 2',
    ],
  ]);
});

test('cites from the provenance file alone, with text that stays text', async () => {
  const authors = ['Ludwig van Beethoven', { name: 'Smith and Sons', organisation: true }];
  const project = makeProject(service, { ...CHAIN, authors, software: { title: '50% of {x} & y' } });
  const { software, datasets, sha } = await project.publish();
  const cite = async (...args) => (await project.run(['cite', ...args])).stdout;
  const year = new Date().getUTCFullYear();

  const { requests } = await during(service, async () => {
    expect(await cite('output')).toBe(
      `van Beethoven, Ludwig; Smith and Sons (${year}). Results (Version 1) [Data set]. Figshare. https://doi.org/${datasets.output.versionDoi}\n`,
    );
    const bibtex = await cite(software.doi, '--format', 'bibtex');
    expect(bibtex).toContain('author = {van Beethoven, Ludwig and {Smith and Sons}}');
    expect(bibtex).toContain('title = {{50\\% of \\textbraceleft{}x\\textbraceright{} \\& y}}');
    expect(JSON.parse(await cite('--format', 'csl')).map(({ type, DOI }) => [type, DOI])).toEqual([
      ['software', software.versionDoi],
      ['dataset', datasets.input.versionDoi],
      ['dataset', datasets.output.versionDoi],
    ]);
    expect(await cite('--format', 'statement')).toMatch(
      new RegExp(`${sha}.*Inputs.*${datasets.output.versionDoi}`),
    );
    expect((await project.run(['status'])).stdout).toMatch(
      new RegExp(`output +1 +figshare +${datasets.output.versionDoi}`),
    );
  });
  expect(requests).toEqual([]);
  expect((await reader().run(['cite', datasets.input.doi])).stdout).toContain('Inputs (Version 1)');
});
