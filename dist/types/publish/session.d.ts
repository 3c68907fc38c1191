import { PublishError } from '../errors.js';
import type { Entry, ItemKey } from '../provenance/types.js';
import type { Item, Service } from '../services/types.js';
import type { Job } from './job.js';
/** A job, and the service that it goes to. */
export interface Session extends Job {
    service: Service;
    /** The service as the provenance file names it. */
    key: Pick<ItemKey, 'service' | 'url'>;
    /** There is no token, so the provenance file stands in for the account. */
    offline: boolean;
}
export declare function itemKey({ key, folder }: Session, name: string): ItemKey;
/** What the provenance file says about an item on this service, oldest first. */
export declare function entriesOf(session: Session, name: string): Entry[];
/** Of several items that claim to be one thing, the one that every run picks. */
export declare const winnerOf: (items: readonly Item[]) => Item | undefined;
export declare function lostEntry(session: Session, entry: Entry): PublishError;
/** The item that the config names by `id` or `doi`. */
export declare function namedItem({ service, settings }: Session, name: string, { id, doi }: {
    id?: string;
    doi?: string;
}): Promise<Item | undefined>;
/** Another run is at work on the same item. The caller stands back and plans again. */
export declare const contended: (what: string) => PublishError;
