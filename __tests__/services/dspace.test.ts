import { expect, test } from '@jest/globals';
import { DATA_ONLY, during, makeProject } from '../support/project.js';
import { STARTERS, useStandIn } from '../support/stand-ins/index.js';

const service = useStandIn(STARTERS.dspace);

test('reports a handle as a handle everywhere', async () => {
  const project = makeProject(service, DATA_ONLY);
  const { output } = (await project.publish()).datasets;
  expect([output.doi, output.versionDoi, output.handle]).toEqual([undefined, undefined, '123456789/102']);
  for (const args of [['publish'], ['status'], ['cite', '--format', 'bibtex'], ['cite', '--format', 'csl']]) {
    const { stdout } = await project.run(args);
    expect([stdout.includes('123456789/102'), /doi/i.test(stdout)]).toEqual([true, false]);
  }
});

test('reports DOIs where the site mints them', async () => {
  service.mintsDois = true;
  expect((await makeProject(service, DATA_ONLY).publish()).datasets.output.versionDoi).toBe(
    '10.5072/dspace-102',
  );
});

test('logs in to a site older than 7.6.2, and again when the login runs out', async () => {
  service.isOld = true;
  service.inject = ({ transfer }) =>
    void (
      transfer &&
      service.requests.filter((each) => each.transfer).length === 2 &&
      service.expireLogins()
    );
  expect(
    (await makeProject(service, { ...DATA_ONLY, collection: 'hdl:123456789/3' }).publish()).datasets.output
      .status,
  ).toBe('published');
  expect(service.all()[0].collection.name).toBe('Theses');
});

test('names an unknown collection, an unknown field and the deposit licence before any write', async () => {
  const stderrOf = async (config) => {
    const { result, writes } = await during(service, () =>
      makeProject(service, { ...DATA_ONLY, ...config }).run(['publish']),
    );
    expect([result.code, writes]).toEqual([2, []]);
    return result.stderr;
  };
  expect(await stderrOf({ collection: 'Reserch data' })).toContain('"Research data" (123456789/2)');
  expect(await stderrOf({ 'custom-fields': { 'dc.langauge.iso': 'en' } })).toContain('dc.language.iso');
  expect(await stderrOf({ 'grant-deposit-license': false })).toContain('grant-deposit-license');
});

test('says at plan time that the site allows no new version', async () => {
  const project = makeProject(service, DATA_ONLY);
  await project.publish();
  service.versioning = false;
  project.write({ 'results/new': 'x' });
  expect(await project.run(['plan'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('submitterCanCreateNewVersion'),
  });
});

test('puts an embargo on every file', async () => {
  await makeProject(service, { ...DATA_ONLY, embargo: '2099-01-01' }).publish();
  expect(service.all()[0].files.map(({ accessConditions }) => accessConditions[0].startDate)).toEqual(
    Array(3).fill('2099-01-01'),
  );
});
