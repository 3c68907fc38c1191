import { type StampKind } from '../provenance/stamps/index.js';
import type { FileRecord } from '../provenance/types.js';
import type { LocalFile } from '../source/types.js';
import type { Holding } from './holdings.js';
import type { Dataset, Job } from './job.js';
/** One of the user's files, as far as the plan needs to know it. */
export interface OwnFile {
    path: string;
    size: number;
    /** Only if the service holds something of that path and size; otherwise it is hashed while it uploads. */
    md5?: string;
    strippedMd5?: string;
    /** Undefined for a file that a shard uploaded from another machine. */
    local?: LocalFile;
    stamp?: StampKind;
}
/** Looks at a dataset's files, and hashes those that may be unchanged. */
export declare function inspectOwnFiles(job: Job, dataset: Dataset, holdings: readonly Holding[]): Promise<OwnFile[]>;
export declare const ownFileOf: (record: FileRecord) => OwnFile;
/** Answers whether a state on the service holds a file, be it stamped, bundled, or empty and only recorded. */
export declare function holderOf({ files, manifest }: Holding): (file: OwnFile) => boolean;
