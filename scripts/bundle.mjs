// Builds dist/: the Action, the CLI and the library, sharing chunks that load on demand.
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { build } from 'esbuild';

const entryPoints = Object.fromEntries(
  Object.entries({
    action: 'src/action/main.ts',
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    'hash-worker': 'src/source/hash-worker.mjs',
  }).filter(([, file]) => existsSync(file)),
);

await rm('dist', { recursive: true, force: true });
await build({
  entryPoints,
  outdir: 'dist',
  outExtension: { '.js': '.mjs' },
  bundle: true,
  splitting: true,
  minify: true,
  keepNames: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  preserveSymlinks: true,
  // CommonJS dependencies call require(), which an ES module lacks.
  banner: {
    js: "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);",
  },
  logLevel: 'warning',
});
