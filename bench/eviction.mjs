import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import { LINK } from './link.mjs';
import { CLI, newFolder, timed } from './measure.mjs';

/** Evicts from a full store, against an appliance that calls every file green. */
export async function evict(count) {
  const [folder, shelves] = [newFolder(), new Map()];
  const write = (path, content) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  };
  write('rdm.yml', `store: { capacity: ${count * 100}B }`);
  write('store/store.json', '{"format":1}');
  for (let at = 0; at < count; at++) {
    const content = String(at).padEnd(100);
    const md5 = createHash('md5').update(content).digest('hex');
    const shelf = md5.slice(0, 2);
    write(`store/files/${shelf}/${md5}`, content);
    write(
      `store/state/${shelf}/${md5}.json`,
      JSON.stringify({ name: `${at}.txt`, size: 100, uploaded: at, used: at }),
    );
    if (!shelves.has(shelf)) shelves.set(shelf, []);
    shelves.get(shelf).push({
      name: md5,
      MD5checksum: md5,
      size: '100 bytes',
      ingestState: 'FINAL',
      replicationState: 'green',
    });
  }
  const appliance = createServer((req, res) =>
    setTimeout(() => res.end(JSON.stringify({ files: shelves.get(req.url.slice(-2)) })), LINK.delayMs),
  );
  await once(appliance.listen(0, '127.0.0.1'), 'listening');
  const run = await timed(
    [
      CLI,
      'evict',
      '--json',
      '--store',
      'store',
      '--archive-url',
      `http://127.0.0.1:${appliance.address().port}`,
    ],
    folder,
  );
  appliance.close();
  return { ...run, evicted: JSON.parse(run.stdout).evicted.length };
}
