import type { Readable } from 'node:stream';
import type { ArchiveRecord } from '../provenance/types.js';
import type { Digest } from '../source/types.js';
import { isSafe, pathOf, type Arkivum } from './arkivum.js';
import type { Mirrored } from './records.js';

/** Lends a file's bytes for as long as `use` runs. They are fetched only if the archive lacks them. */
export type Lender = (use: (open: () => Readable) => Promise<void>) => Promise<void>;

const ORDER: ArchiveRecord['state'][] = ['failed', 'scheduled', 'processing', 'complete'];

export const leastAdvanced = (states: readonly ArchiveRecord['state'][]): ArchiveRecord['state'] =>
  ORDER.find((state) => states.includes(state)) ?? 'complete';

/**
 * Takes one file a step towards green, and says where it stands. `request` is its last release. A failed release is
 * made again if `retry` allows; the result then carries the reason for that failure.
 */
export async function mirrorFile(
  arkivum: Arkivum,
  file: Digest & { folder: string; request?: string },
  lend: Lender,
  retry = true,
): Promise<Mirrored> {
  const { folder, md5, size, request } = file;
  const held = await arkivum.info(pathOf(folder, md5));
  if (isSafe(held, file)) return { folder, state: 'complete' };

  const isDamaged = !!held && ((held.size ?? size) !== size || (held.md5 ?? md5) !== md5);
  const release = request ? await arkivum.status(request) : undefined;
  // The appliance may not know a new file for some minutes, and calls a release complete long before it is green.
  const isUnderWay =
    release && release.state !== 'failed' && (held ? !isDamaged : release.state !== 'complete');
  if (isUnderWay)
    return { folder, request, state: release.state === 'scheduled' ? 'scheduled' : 'processing' };
  const reason = isDamaged
    ? 'its copy has another checksum'
    : release && (release.reason ?? 'no reason given');
  if (reason && !retry) return { folder, request, state: 'failed', reason };

  if (!held || isDamaged) await lend((open) => arkivum.upload(folder, file, open));
  const next = await arkivum.release(folder, file);
  const state = next.state === 'complete' ? 'processing' : next.state;
  return { folder, request: next.id, state, reason: next.reason ?? reason };
}
