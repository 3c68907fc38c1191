import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { PNG } from 'pngjs';
import { appliance, publishLocally, serve } from '../support/archived.js';
import { runCli } from '../support/cli.js';
import { CHAIN, makeProject } from '../support/project.js';
import { projectRoot } from '../support/workspace.js';
import { zipOf } from '../support/zip.js';

const { chromium } = createRequire(import.meta.url)('playwright-core');

const MARKUP = '<img src=x onerror="window.ran=1"><script>window.ran=1</script>';
const LOCAL = { config: { categories: 'High performance computing' } };

let browser;
beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
});
afterAll(() => browser.close());

const shoot = (page, name) =>
  page.screenshot({ path: join(projectRoot, '.cache/screenshots', `${name}.png`), fullPage: true });

function plot() {
  const image = new PNG({ width: 900, height: 300 });
  for (let at = 0; at < 900 * 300; at++)
    image.data.set(
      Math.abs((at % 900) - 450) < 150 && at > 900 * 60 ? [11, 87, 164, 255] : [244, 246, 249, 255],
      at * 4,
    );
  return PNG.sync.write(image);
}

test('a reader finds an item, follows its provenance, previews and downloads, and is told to wait for an evicted file', async () => {
  const arkivum = await appliance();
  const files = {
    'results/tracer.csv': 'x;tracer\n0,1;0\n0,2;1\n',
    'results/plot.png': plot(),
    'results/run.log': 'Started.\nFinished.\n',
    'results/dumps.zip': await zipOf({ 'a.vtu': 'a' }),
  };
  const output = {
    ...CHAIN.datasets.output,
    title: 'Top hat results',
    description: 'The tracer after one period.\n\nUnits are SI.',
    tags: ['advection'],
  };
  const authors = [{ name: 'Josiah Carberry', orcid: '0000-0002-1825-0097' }];
  const project = makeProject(
    LOCAL,
    {
      ...CHAIN,
      authors,
      datasets: { ...CHAIN.datasets, output },
      store: { evict: { 'not-uploaded-for': '0' } },
    },
    files,
  );
  const env = { RDM_ARCHIVE_URL: arkivum.url };
  await publishLocally(project.folder, [], env);
  arkivum.advance(6);
  await runCli(project.folder, ['evict'], env);
  arkivum.clearCache();
  project.write({ 'results/run.log': 'Started.\nFinished again.\n' });
  await publishLocally(project.folder, [], env);

  const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
  await page.goto(await serve(project.folder, [], env));
  await shoot(page, 'list');
  await page.getByRole('searchbox').fill('advection');
  await page.getByRole('button').click();
  await page.waitForURL(/q=advection/);
  expect(await page.locator('h2').allTextContents()).toEqual(['Top hat results']);
  await page.getByRole('link', { name: 'Top hat results' }).click();
  for (const summary of await page.getByText('Preview', { exact: true }).all()) await summary.click();
  await page.waitForFunction(() => globalThis.document.querySelector('img').naturalWidth === 450);
  expect(await page.locator('td').allTextContents()).toEqual(['a.vtu', '1 B', '0,1', '0', '0,2', '1']);
  await shoot(page, 'item');
  await page.setViewportSize({ width: 375, height: 700 });
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await page.evaluate(() => globalThis.document.documentElement.scrollWidth)).toBe(375);
  await shoot(page, 'item-narrow-dark');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'results/run.log' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('again');
  await page.getByRole('link', { name: 'Inputs' }).click();
  await page.getByRole('link', { name: 'input/mesh.msh' }).click();
  expect(await page.getByRole('status').textContent()).toContain('located in archival storage');
  await shoot(page, 'recall');
});

test('titles, names and contents never run as markup', async () => {
  const output = { files: 'results/**', title: MARKUP, description: MARKUP, tags: [MARKUP] };
  const files = {
    'results/<img src=x>.html': MARKUP,
    'results/a.csv': `${MARKUP}\n`,
    'results/a.svg': `<svg onload="window.ran=1"/>`,
  };
  const { folder } = makeProject(LOCAL, { software: false, authors: [MARKUP], datasets: { output } }, files);
  await publishLocally(folder);
  const url = await serve(folder);
  // With the policy off, escaping alone must hold.
  const page = await browser.newPage({ bypassCSP: true });
  for (const path of ['/', `/?q=${encodeURIComponent(`">${MARKUP}`)}`, '/items/1001']) {
    await page.goto(url + path);
    expect([
      await page.locator('img, script, svg').count(),
      await page.evaluate(() => globalThis.ran),
    ]).toEqual([0, undefined]);
  }
  expect(await page.locator('h1').textContent()).toBe(MARKUP);
});
