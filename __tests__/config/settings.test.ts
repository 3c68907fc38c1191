import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { BadValue, parseDate, parsePeriod, parseShare, parseSize } from '../../src/config/values.js';
import { runCli } from '../support/cli.js';
import { savedAs } from '../support/encodings.js';
import { during, makeProject } from '../support/project.js';
import { STARTERS, useStandIn } from '../support/stand-ins/index.js';
import { makeFolder } from '../support/workspace.js';

const service = useStandIn(STARTERS.figshare);

const check = (config, ...args) =>
  runCli(makeFolder({ 'rdm.yml': config, 'a.txt': 'a' }), ['check', '--json', ...args]);

const CONFIG =
  'software: false\ntitle: Größe\nversion: 1.10\ndatasets:\n  data:\n    files: a.txt\n    embargo: 30 June 2099\n';

test.each(Object.entries(savedAs(CONFIG)))('reads a config saved as %s', async (_name, bytes) => {
  const { data } = JSON.parse((await check(bytes)).stdout).datasets;
  expect(data).toMatchObject({
    title: 'Größe',
    version: '1.10',
    files: ['a.txt'],
    embargo: { until: '2099-06-30' },
  });
});

test('lets flags override the config, and a dataset the top of the config', async () => {
  const config =
    'software: false\nlicense: MIT\ntags: top\ndatasets:\n  a: { files: a.txt, license: CC0-1.0 }\n  b: { files: a.txt }\n';
  const { a, b } = JSON.parse((await check(config, '--tags', 'one', '--tags', 'two')).stdout).datasets;
  expect([a.license, b.license, a.tags, a.origins]).toEqual([
    'CC0-1.0',
    'MIT',
    ['one', 'two'],
    expect.objectContaining({ tags: 'input', license: 'rdm.yml' }),
  ]);
});

test('lists every problem at once, each with its line and its remedy', async () => {
  const config = [
    'licence: MIT',
    'url: https://example.org',
    'software: false',
    'authors: [{ name: A, orcid: 0000-0002-1825-0098 }]',
    'datasets:',
    '  a: { files: a.txt, derived-from: b }',
    '  b: { files: "*.vtu", derived-from: [a, inptu] }',
  ];
  const { code, stderr } = await check(config.join('\n'), '--concurrency', 'many');
  expect(code).toBe(2);
  const expected = [
    /yml:1: "licence".*\n.*license/,
    /yml:2: "url".*\n.*never comes from the repository/,
    /yml:4: .*\n.*check digit/,
    /cycle: a -> b -> a/,
    /yml:7: .*inptu/,
    /yml:7: .*\*\.vtu/,
    /"concurrency" cannot be "many"/,
  ];
  for (const pattern of expected) expect(stderr).toMatch(pattern);
});

test.each([
  ['broken YAML', 'title: a\nfiles: [a\nlicense: MIT: x\n', /rdm.yml:\d: rdm.yml is not valid YAML/],
  ['a no-break space', 'title:\u00a0a\nlicense: MIT\n', /no-break spaces/],
  ['a repeated key', 'title: a\ntitle: b\n', /rdm.yml:2: /],
  ['a file past the size limit', `# ${'x'.repeat(1_000_000)}`, /larger than 1 MB/],
  [
    'an alias bomb',
    [
      'a0: &a0 [x, x]',
      ...Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`),
    ].join('\n'),
    /aliases expanded/,
  ],
  ['an ambiguous date', 'embargo: 03/04/2099', /either way round/],
])('refuses %s', async (_name, config, message) => {
  expect(await check(config)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

test("takes the token and the address from the user's config, and sends that token nowhere else", async () => {
  const { folder } = makeProject(service);
  const HOME = makeFolder({
    '.config/rdm-publish/config.yml': `figshare:\n  token: ${service.token}\n  url: ${service.url}\n`,
  });
  chmodSync(join(HOME, '.config/rdm-publish/config.yml'), 0o600);
  expect((await runCli(folder, ['publish'], { HOME })).code).toBe(0);
  const elsewhere = await runCli(
    folder,
    ['publish', '--url', service.url.replace('127.0.0.1', 'localhost')],
    { HOME },
  );
  expect([elsewhere.code, elsewhere.stderr]).toEqual([2, expect.stringContaining('There is no token')]);
});

test('makes no request when the service is misspelt, and takes no token as a flag', async () => {
  const { folder } = makeProject(service);
  const misspelt = await during(service, () =>
    runCli(folder, ['publish', '--service', 'zenod', '--url', service.url], { RDM_TOKEN: service.token }),
  );
  expect([misspelt.result.code, misspelt.requests]).toEqual([2, []]);
  const flagged = await runCli(folder, ['check', `--token=${service.token}`]);
  expect([flagged.code, flagged.stderr.includes(service.token)]).toEqual([2, false]);
});

test('refuses plain http away from loopback', async () => {
  expect((await check(CONFIG, '--url', 'http://repository.invalid/v2')).stderr).toContain('plain http');
});

test('reads sizes, shares and periods, and refuses those with two meanings', () => {
  expect(['2TB', '1.5 GiB', '1,5 gb'].map(parseSize)).toEqual([2e12, 1.5 * 2 ** 30, 1.5e9]);
  expect(['90%', '0.9', '90'].map(parseShare)).toEqual([0.9, 0.9, 0.9]);
  expect(['2h', '1h 30min', '10 Days'].map((text) => parsePeriod(text, true))).toEqual([
    7.2e6, 5.4e6, 8.64e8,
  ]);
  for (const refused of [parseSize('1,500 GB'), parseShare('1'), parsePeriod('6m', true)])
    expect(refused).toBeInstanceOf(BadValue);
});

test('reads any day in each spelling that has one meaning', () => {
  const days = fc.date({ min: new Date('2000-01-01'), max: new Date('2099-12-31'), noInvalidDate: true });
  const holds = (date) => {
    const iso = date.toISOString().slice(0, 10);
    const spelt = (locale, dateStyle) => date.toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' });
    for (const text of [
      iso,
      date.toISOString(),
      spelt('en-GB', 'long'),
      spelt('en-US', 'medium'),
      spelt('de-DE', 'medium'),
    ])
      expect(parseDate(text)).toBe(iso);
  };
  fc.assert(fc.property(days, holds), { seed: 1 });
});
