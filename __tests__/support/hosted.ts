import { afterEach } from '@jest/globals';
import { runAction } from './action.js';
import { CHAIN, configFor, RESULTS } from './project.js';
import { startGithub } from './stand-ins/github.js';
import { commit, git, makeRepo, writeFiles } from './workspace.js';

const open = [];
afterEach(() => Promise.all(open.splice(0).map((github) => github.close())));

/** A project on the GitHub stand-in. Each run gets a new depth-1 checkout, with results beside it. */
export async function host(service, config = CHAIN, files = {}) {
  const source = makeRepo({
    'solver.py': 'print("advect")\n',
    'input/mesh.msh': 'a mesh',
    'rdm.yml': configFor(service, config),
    ...files,
  });
  const github = await startGithub(source);
  open.push(github);
  const run = (inputs = {}, { ref = 'main', results = RESULTS, ...how } = {}) => {
    const workspace = github.checkOut(ref);
    writeFiles(workspace, results);
    return runAction({ service, github }, workspace, inputs, how);
  };
  return {
    github,
    run,
    /** Someone else's commit. */
    push(changes) {
      git(source, 'pull', '-q', github.bare, 'main');
      const sha = commit(source, changes);
      git(source, 'push', '-q', github.bare, 'main');
      return sha;
    },
    release(inputs = {}, more = {}) {
      if (!git(github.bare, 'tag')) git(github.bare, 'tag', '-a', '-m', 'Release', 'v1.0.0', 'main');
      const payload = { action: 'published', release: { ...github.release, ...more } };
      return run(inputs, {
        ref: 'v1.0.0',
        event: 'release',
        payload,
        env: { GITHUB_REF: 'refs/tags/v1.0.0' },
      });
    },
  };
}
