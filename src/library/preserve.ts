// Copies of what is published: in the store, and in Arkivum. Nothing here can undo or repeat a publication.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import pMap from 'p-map';
import { isInterruption, type Arkivum } from '../archive/arkivum.js';
import { readBytes, saveHashed } from '../archive/bytes.js';
import { itemName } from '../archive/catalogue.js';
import { leastAdvanced, mirrorFile, type Lender } from '../archive/mirror.js';
import type { Mirrored } from '../archive/records.js';
import { damaged, type Store } from '../archive/store.js';
import { Problems, PublishError, toPublishError, type Problem } from '../errors.js';
import { plural } from '../format.js';
import { poll } from '../http/timing.js';
import { identifiersOf } from '../identifiers.js';
import { readProvenance, sameVersion, updateProvenance } from '../provenance/file.js';
import type { ArchiveRecord, Entry, StoredRecord } from '../provenance/types.js';
import type { Job } from '../publish/job.js';
import { storedWithoutService } from '../retrieve/locate.js';
import { identifierOf, md5Of } from '../retrieve/sources.js';
import type { Version } from '../services/types.js';
import { readRange } from '../source/read.js';
import type { LocalFile } from '../source/types.js';
import type { Connections } from './connections.js';
import { sourcesOf } from './retrieve.js';

/** What a run that has just published still has. */
interface Fresh {
  /** The files that it staged, which need not be downloaded again. */
  atHand: readonly LocalFile[];
  job: Job;
}

interface Published {
  entry: Entry;
  version?: Version;
  files: StoredRecord[];
  download(file: StoredRecord): Readable;
}

const AT_ONCE = 4;

class Preservation {
  /** By MD5, so that a file of several versions is seen to once in a pass. */
  private passed = new Map<string, Promise<Mirrored>>();
  private readonly retried = new Set<string>();

  constructor(
    private readonly connections: Connections,
    private readonly scratch: string,
    private readonly fresh?: Fresh,
  ) {}

  /** The owner's view where there is one, since it sees through an embargo. */
  private async versionOf(entry: Entry): Promise<Version | undefined> {
    const { key, settings } = this.connections;
    const service = await this.connections.service(entry);
    const version = await service.resolve(identifierOf(entry));
    const isOwn = entry.url === key.url && (settings.token ?? key.url === 'local');
    if (!isOwn || (await version?.files())?.length) return version;
    const own = (await service.item({ id: entry.id }))?.published;
    return own?.number === entry.version ? own : version;
  }

  async read(entry: Entry): Promise<Published> {
    let failure: unknown;
    const version = await this.versionOf(entry).catch((error: unknown) => void (failure = error));
    const held = (await version?.files()) ?? [];
    const listed = held.flatMap(({ path, size, md5 }) => (md5 ? [{ path, size, md5 }] : []));
    const files =
      listed.length > 0
        ? listed
        : entry.archive?.index && (await storedWithoutService(await sourcesOf(this.connections), entry));
    const gone = (): unknown =>
      failure ??
      new PublishError(
        'ARCHIVE_FAILED',
        `The files of ${identifierOf(entry)} cannot be read from ${entry.publisher}.`,
        {
          remedy: 'If they are under an embargo, run again when it has ended.',
        },
      );
    if (!files) throw gone();
    const download = ({ md5 }: StoredRecord): Readable => {
      const file = held.find((each) => each.md5 === md5);
      if (!file || !version) throw gone();
      return version.download(file);
    };
    return {
      entry,
      version,
      files: files.toSorted((a, b) => (a.path + a.md5 < b.path + b.md5 ? -1 : 1)),
      download,
    };
  }

  private async localCopy({ path, md5 }: StoredRecord): Promise<LocalFile | undefined> {
    for (const file of this.fresh?.atHand.filter((each) => each.path === path) ?? []) {
      if ((await this.fresh?.job.hasher.md5(file).catch(() => undefined)) === md5) return file;
    }
    return undefined;
  }

  async keep(store: Store, { entry, version, files, download }: Published): Promise<void> {
    const add = async (file: StoredRecord): Promise<unknown> => {
      if (store.state(file.md5)?.archive?.state === 'complete' || store.holds(file.md5)) return undefined;
      const local = await this.localCopy(file);
      return store.add(file.path, local ? readRange(local) : download(file), file.md5);
    };
    await pMap(files, add, { concurrency: AT_ONCE });
    const job = this.fresh?.job;
    const given =
      entry.kind === 'software'
        ? job?.software
        : job?.datasets.find(({ settings }) => settings.name === entry.name);
    const { kind, title, authors, publisher, time } = entry;
    store.catalogue.put({
      ...{
        item: itemName(entry.url, entry.id),
        version: entry.version,
        ...identifiersOf(entry),
        kind,
        title,
        authors,
        publisher,
        time,
      },
      ...{
        description: version?.description,
        license: version?.license,
        tags: version?.tags ?? [],
        links: version?.links ?? [],
      },
      test: this.connections.settings.rehearsal,
      embargo: version?.embargo ?? given?.described.metadata.embargo,
      files,
    });
  }

  /** The store's copy, else this run's own, else a download, which is checked before it is sent on. */
  private lender(file: StoredRecord, download: Published['download']): Lender {
    return async (use) => {
      const { store } = this.connections;
      if (store?.holds(file.md5)) return use(() => store.read(file.md5) ?? download(file));
      const local = await this.localCopy(file);
      if (local) return use(() => readRange(local));
      const copy = join(this.scratch, file.md5);
      try {
        if ((await saveHashed(download(file), copy)).md5 !== file.md5) throw damaged(file.path);
        await use(() => readBytes(copy));
      } finally {
        await rm(copy, { force: true });
      }
    };
  }

  nextPass(): void {
    this.passed = new Map();
  }

  private async step(
    arkivum: Arkivum,
    file: StoredRecord & { folder: string; request?: string },
    lend: Lender,
  ): Promise<Mirrored> {
    const { store, settings } = this.connections;
    const request = file.request ?? store?.state(file.md5)?.archive?.request;
    const mirrored = await mirrorFile(arkivum, { ...file, request }, lend, !this.retried.has(file.md5));
    if (mirrored.reason && mirrored.state !== 'failed')
      settings.reporter.warn(`Arkivum failed on ${file.path} (${mirrored.reason}); trying again.`);
    if (mirrored.reason) this.retried.add(file.md5);
    await store?.noteMirror(file.md5, mirrored);
    return mirrored;
  }

  /** One step for each of a version's files, and for the index that lists them. */
  async mirror(
    arkivum: Arkivum,
    { entry, files, download }: Published,
    others: readonly Entry[],
  ): Promise<{ record: ArchiveRecord; reason?: string }> {
    const { url } = arkivum.settings;
    const folder = entry.archive?.url === url ? entry.archive.folder : arkivum.folder;
    const text = Buffer.from(`${JSON.stringify({ format: 1, ...identifiersOf(entry), files }, null, 1)}\n`);
    const index = { size: text.length, md5: md5Of(text) };
    const pending: Record<string, string> = Object.assign(
      {},
      ...[...others, entry].map(({ archive }) =>
        archive?.url === url && archive.folder === folder ? archive.pending : {},
      ),
    );
    const jobs = [
      ...files.map((file) => ({ file, lend: this.lender(file, download) })),
      {
        file: { path: 'the list of files', ...index },
        lend: ((use) => use(() => Readable.from([text]))) as Lender,
      },
    ];
    const see = async ({ file, lend }: (typeof jobs)[number]) => {
      const key = `${folder} ${file.md5}`;
      const mirrored =
        this.passed.get(key) ?? this.step(arkivum, { ...file, folder, request: pending[file.md5] }, lend);
      this.passed.set(key, mirrored);
      return { ...file, ...(await mirrored) };
    };
    const all = await pMap(jobs, see, { concurrency: AT_ONCE });
    const open = all.flatMap(({ md5, request }) => (request ? [[md5, request] as const] : []));
    const failed = all.find(({ state }) => state === 'failed');
    const state = leastAdvanced(all.map((each) => each.state));
    return {
      record: { url, folder, state, index, pending: open.length > 0 ? Object.fromEntries(open) : undefined },
      reason: failed && `${failed.path}: ${failed.reason}`,
    };
  }
}

async function mirrorAll(
  connections: Connections,
  arkivum: Arkivum,
  work: Preservation,
  versions: Published[],
): Promise<void> {
  const { provenanceFile, reporter, signal } = connections.settings;
  const save = (entry: Entry, record: ArchiveRecord): Promise<void> => {
    entry.archive = record;
    return updateProvenance(provenanceFile, ({ entries }) => {
      for (const each of entries.filter((other) => sameVersion(other, entry))) each.archive = record;
    });
  };
  const failures = new Problems();
  let open = versions;
  const pass = async (): Promise<true | undefined> => {
    work.nextPass();
    for (const published of open) {
      const { entry } = published;
      const { record, reason } = await work
        .mirror(
          arkivum,
          published,
          versions.map((each) => each.entry),
        )
        .catch(async (error: unknown) => {
          if (!entry.archive)
            await save(entry, { url: arkivum.settings.url, folder: arkivum.folder, state: 'failed' });
          throw error;
        });
      await save(entry, record);
      if (!reason) continue;
      const remedy =
        'It is published all the same. "rdm-publish status --refresh" or any later run tries again.';
      failures.add(
        'ARCHIVE_FAILED',
        `Arkivum failed to preserve ${identifierOf(entry)} (${reason}).`,
        remedy,
      );
    }
    open = open.filter(({ entry }) => !['complete', 'failed'].includes(entry.archive?.state ?? ''));
    return open.length === 0 || undefined;
  };
  const { waitMs = 0 } = arkivum.settings;
  const timing = { ...arkivum.http.timing, retryDelayMs: arkivum.http.timing.retryDelayMs * 12 };
  await poll(pass, { timing, signal, forMs: waitMs });
  const left = `${plural(open.length, 'version')} in Arkivum ${open.length === 1 ? 'is' : 'are'} not green yet`;
  const later = '"rdm-publish status --refresh" or any later run updates the state.';
  if (open.length > 0 && waitMs > 0)
    failures.add('ARCHIVE_FAILED', `After "archive.wait", ${left}.`, `Replication goes on. ${later}`);
  else if (open.length > 0) reporter.info(`${left}. ${later}`);
  failures.throwIfAny();
}

/** Brings the store and the archive up to the provenance file. Gives what went wrong; it throws nothing. */
export async function preserve(connections: Connections, fresh?: Fresh): Promise<Problem[]> {
  const { settings } = connections;
  const faults: Problem[] = [];
  const attempt = async <T>(step: () => Promise<T>): Promise<T | undefined> => {
    if (faults.some(isInterruption)) return undefined;
    return step().catch((error: unknown) => void faults.push(...toPublishError(error).problems));
  };
  await attempt(async () => {
    const { store } = connections;
    const arkivum = connections.archive();
    const scratch = await mkdtemp(
      join(settings.env.RUNNER_TEMP || settings.env.TMPDIR || tmpdir(), 'rdm-publish-'),
    );
    const work = new Preservation(connections, scratch, fresh);
    const unmirrored: Published[] = [];
    for (const entry of (await readProvenance(settings.provenanceFile)).entries) {
      const toKeep =
        store && entry.url !== 'local' && !store.catalogue.get(itemName(entry.url, entry.id), entry.version);
      const toMirror =
        arkivum && !(entry.archive?.state === 'complete' && entry.archive.url === arkivum.settings.url);
      const isInReach = entry.url !== 'local' || connections.key.url === 'local';
      const published = isInReach && (toKeep || toMirror) ? await attempt(() => work.read(entry)) : undefined;
      if (published && toKeep) await attempt(() => work.keep(store, published));
      if (published && toMirror) unmirrored.push(published);
    }
    if (arkivum) await attempt(() => mirrorAll(connections, arkivum, work, unmirrored));
    await rm(scratch, { recursive: true, force: true });
    const eviction = await store?.evictIfDue();
    if (eviction?.evicted.length)
      settings.reporter.info(`Evicted ${plural(eviction.evicted.length, 'file')} from the store`);
    if (eviction?.shortfall) settings.reporter.warn(eviction.shortfall);
  });
  return [...new Map(faults.map((fault) => [fault.message, fault])).values()];
}
