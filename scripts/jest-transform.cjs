// Tests strip types with the compiler that builds the bundle; `npm run typecheck` checks them.
const { transformSync } = require('esbuild');

exports.process = (source, sourcefile) =>
  transformSync(source, { loader: 'ts', format: 'esm', target: 'node20.20', sourcemap: true, sourcefile });
