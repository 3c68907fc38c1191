import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { ZipArchive } from 'archiver';
import yauzl from 'yauzl';

export function zipOf(files) {
  const archive = new ZipArchive();
  for (const [name, content] of Object.entries(files)) archive.append(content, { name });
  return Promise.all([buffer(archive), archive.finalize()]).then(([bytes]) => bytes);
}

/** A zip's files: `{ path: { content, mode } }`. */
export async function unzip(bytes) {
  const zip = await promisify(yauzl.fromBuffer)(bytes, {});
  const entries = [];
  await new Promise((resolve, reject) =>
    zip
      .on('entry', (entry) => entries.push(entry))
      .on('end', resolve)
      .on('error', reject),
  );
  const files = {};
  for (const entry of entries.filter(({ fileName }) => !fileName.endsWith('/'))) {
    const content = await buffer(await promisify(zip.openReadStream.bind(zip))(entry));
    files[entry.fileName] = { content, mode: (entry.externalFileAttributes >>> 16).toString(8) };
  }
  return files;
}

/** The texts in a zip, by their paths below its one top folder. */
export async function textsIn(bytes) {
  const files = Object.entries(await unzip(bytes));
  return Object.fromEntries(
    files.map(([path, { content }]) => [path.replace(/^[^/]+\//, ''), content.toString()]),
  );
}
