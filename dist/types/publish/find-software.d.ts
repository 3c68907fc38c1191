import type { Entry } from '../provenance/types.js';
import type { Item, Query, Version } from '../services/types.js';
import type { Software } from './job.js';
import { type Session } from './session.js';
/** Where a commit stands on the service. */
export interface FoundSoftware {
    /** The commit that the item names: this one, or one that differs from it only by what we wrote. */
    sha: string;
    /** The commit is public as this version. */
    version?: Version;
    /** Offline: the provenance file says that it is. */
    entry?: Entry;
    /** Otherwise the item that it goes into: a draft, or a series. */
    item?: Item;
    /** Drafts of the same commit that lost a race. */
    strays: Item[];
}
export declare const softwareQuery: ({ revision, described, series }: Software) => Query;
/** Asks the provenance file, then the account, then everyone: search lags, and anyone can use any tag. */
export declare function findSoftware(session: Session, software: Software): Promise<FoundSoftware>;
