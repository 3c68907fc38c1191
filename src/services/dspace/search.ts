import { poll } from '../../http/timing.js';
import { tagKey } from '../merge.js';
import type { Item, Query, Version } from '../types.js';
import { readFields, SLOTS } from './fields.js';
import { bitstreamsOf, markerPrefix, sourceOf } from './files.js';
import { readHistory, readVersion, accessionDate, type History } from './history.js';
import { submissionPath, toItem, type Site } from './item.js';
import { PAGE_SIZE, type Session } from './session.js';
import { NOTE_FIELDS } from './sheet.js';
import type { WireItem, WireMetadata, WireSearch, WireSubmission } from './wire.js';

const MOST_PAGES = 3;
const MOST_PUBLIC = 10;

type Hit = WireItem | WireSubmission;

/** The `workspace` configuration covers all that the account has submitted: drafts, reviews and items. */
export async function search(session: Session, query: string, scope: 'own' | 'public'): Promise<Hit[]> {
  const where: Record<string, string> =
    scope === 'own' ? { configuration: 'workspace' } : { dsoType: 'item' };
  const hits: Hit[] = [];
  for (let page = 0, pages = 1; page < Math.min(pages, MOST_PAGES); page++) {
    const body = await session.get<WireSearch>('/discover/search/objects', {
      query,
      ...where,
      page,
      size: PAGE_SIZE,
    });
    const result = body._embedded?.searchResult;
    hits.push(...(result?._embedded?.objects ?? []).flatMap((one) => one._embedded?.indexableObject ?? []));
    pages = result?.page?.totalPages ?? 1;
  }
  return hits;
}

function tagQuery(tag: string): string {
  const phrase = `"${tag.replace(/["\\]/g, '\\$&')}"`;
  return [...SLOTS.tags.fields, ...NOTE_FIELDS].map((field) => `${field}:${phrase}`).join(' OR ');
}

/** The newest drafts and the oldest, straight from the database. Search finds any in between. */
export async function listDrafts(session: Session): Promise<WireSubmission[]> {
  const { uuid } = await session.person();
  const read = (number: number) =>
    session.page<WireSubmission>('/submission/workspaceitems/search/findBySubmitter', number, { uuid });
  const { rows, pages } = await read(0);
  for (let number = Math.max(1, pages - MOST_PAGES + 1); number < pages; number++) {
    rows.push(...(await read(number)).rows);
  }
  return rows;
}

/** A submission shows its metadata by section. */
function metadataOf(hit: Hit): WireMetadata {
  if (hit.type === 'item') return hit.metadata;
  const entries = Object.values(hit.sections).flatMap((section) => Object.entries(section ?? {}));
  return Object.fromEntries(
    entries.filter(([key, value]) => key.includes('.') && Array.isArray(value)),
  ) as WireMetadata;
}

function isTagged(hit: Hit, { kind, tag }: Query): boolean {
  const fields = readFields(metadataOf(hit));
  return fields.kind === kind && fields.tags.some((one) => tagKey(one) === tagKey(tag));
}

const isMarked = (hit: Hit, query: Query): boolean =>
  hit.type === 'workspaceitem' &&
  bitstreamsOf(hit).some((file) => sourceOf(file).startsWith(markerPrefix(query)));

export async function uuidOf(session: Session, hit: Hit): Promise<string | undefined> {
  return hit.type === 'item' ? hit.uuid : (await session.find<WireItem>(`${submissionPath(hit)}/item`))?.uuid;
}

/** Public items by date, then those in review, then drafts by their rising ids. */
function age({ first, published, pending }: History): string {
  if (published.length > 0 || !pending) return `0 ${accessionDate(first)} ${first.handle?.padStart(40)}`;
  const { type, id } = pending.submission;
  return `${type === 'workflowitem' ? 1 : 2} ${String(id).padStart(12, '0')}`;
}

export async function findOwn(site: Site, query: Query, after?: string): Promise<Item[]> {
  const { session } = site;
  // In this order, a draft that is submitted between the two look-ups shows in at least one.
  const found = new Map<string, Hit>();
  const gather = async (hits: Hit[]): Promise<string[]> => {
    const uuids: string[] = [];
    for (const hit of hits.filter((one) => isTagged(one, query) || isMarked(one, query))) {
      const uuid = await uuidOf(session, hit);
      if (!uuid) continue;
      found.set(uuid, hit);
      uuids.push(uuid);
    }
    return uuids;
  };
  await gather(await listDrafts(session));
  // Only search finds what has been submitted. Once it shows our own item, it has caught up with older ones.
  const { timing } = session.http;
  await poll(
    async () => {
      const uuids = await gather(await search(session, tagQuery(query.tag), 'own'));
      return !after || uuids.includes(after) || undefined;
    },
    { timing, signal: session.options.signal, forMs: timing.patienceMs },
  );

  const histories = new Map<string, { history: History; startedFor?: Query }>();
  for (const [uuid, hit] of found) {
    const history = await readHistory(session, uuid);
    if (history)
      histories.set(history.first.uuid, { history, startedFor: isTagged(hit, query) ? undefined : query });
  }
  const sorted = [...histories.values()].sort((a, b) => (age(a.history) < age(b.history) ? -1 : 1));
  const items = await Promise.all(sorted.map(({ history, startedFor }) => toItem(site, history, startedFor)));
  return items.flatMap((item) => item ?? []);
}

/** DSpace's search holds only the newest version of an item. */
export async function findPublic(session: Session, query: Query): Promise<Version[]> {
  const hits = (await search(session, tagQuery(query.tag), 'public')).filter((hit) => isTagged(hit, query));
  const versions = await Promise.all(
    hits
      .slice(0, MOST_PUBLIC)
      .flatMap((hit) => (hit.type === 'item' ? [readVersion(session, hit.uuid)] : [])),
  );
  return versions.flatMap((version) => version ?? []).sort((a, b) => a.date.localeCompare(b.date));
}
