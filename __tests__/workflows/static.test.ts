import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { buildSync } from 'esbuild';
import { load } from 'js-yaml';
import { runCli } from '../support/cli.js';
import { makeFolder, makeRepo, projectRoot } from '../support/workspace.js';

// Every workflow, the examples' and the one that `init` writes too, where the tools expect workflows.
const repository = makeRepo();
const folder = join(repository, '.github/workflows');
let parser;

const workflows = () =>
  readdirSync(folder).map((name) => ({ name, content: readFileSync(join(folder, name), 'utf8') }));

beforeAll(async () => {
  await runCli(repository, ['init']);
  for (const from of ['.github/workflows', 'examples/workflows']) {
    for (const name of readdirSync(join(projectRoot, from)))
      cpSync(join(projectRoot, from, name), join(folder, `${from.replace(/\W/g, '')}-${name}`));
  }
  cpSync(join(projectRoot, 'action.yml'), join(repository, 'action.yml'));
  // The parser imports JSON in a way that only a bundler reads.
  const contents = `export * from '@actions/workflow-parser'; export * from '@actions/workflow-parser/actions/action-parser';`;
  const outfile = join(makeFolder(), 'parser.cjs');
  buildSync({ stdin: { contents, resolveDir: projectRoot }, outfile, bundle: true, platform: 'node' });
  parser = createRequire(import.meta.url)(outfile);
});

const errorsIn = (parse, file) =>
  parse(file, new parser.NoOperationTraceWriter())
    .context.errors.getErrors()
    .map(({ message }) => message);

test("GitHub's parser takes every workflow and action.yml, and refuses a wrong one", () => {
  expect(workflows().length).toBeGreaterThan(7);
  expect(workflows().flatMap((file) => errorsIn(parser.parseWorkflow, file))).toEqual([]);
  expect(
    errorsIn(parser.parseAction, {
      name: 'action.yml',
      content: readFileSync(join(repository, 'action.yml'), 'utf8'),
    }),
  ).toEqual([]);
  expect(errorsIn(parser.parseWorkflow, { name: 'wrong.yml', content: 'on: push\njob: {}' })).not.toEqual([]);
});

test('no expression is spliced into a shell line', () => {
  const steps = workflows().flatMap(({ content }) =>
    Object.values(load(content).jobs).flatMap((job) => job.steps ?? []),
  );
  const scripts = steps.flatMap(({ run }) => run ?? []);
  expect([scripts.length > 0, scripts.filter((script) => script.includes('${{'))]).toEqual([true, []]);
});

test('zizmor finds nothing', () => {
  const config = join(projectRoot, '.github/zizmor.yml');
  const { status, stdout, stderr } = spawnSync(
    'zizmor',
    ['--offline', '--strict-collection', '--config', config, repository],
    { encoding: 'utf8' },
  );
  expect(status === 0 ? '' : stdout + stderr).toBe('');
});
