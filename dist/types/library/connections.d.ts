import { Arkivum } from '../archive/arkivum.js';
import { Store } from '../archive/store.js';
import type { Settings } from '../config/types.js';
import type { ArchiveRecord, ItemKey } from '../provenance/types.js';
import type { Service } from '../services/types.js';
type Key = Pick<ItemKey, 'service' | 'url'>;
export declare const HOMES: Partial<Record<string, string>>;
/** `.rdm` ignores itself, so that no test DOI is ever committed. */
export declare function makeStateDirectory({ stateDirectory }: Settings): void;
/** The services, the archive and the store of one run, each opened when first needed. */
export declare class Connections {
    readonly settings: Settings;
    /** The service that the settings name. */
    readonly key: Key;
    private readonly context;
    private readonly services;
    private readonly archives;
    private readonly closers;
    private opened;
    constructor(settings: Settings);
    /** The archive that a record names. Credentials go only to the one that the settings name. */
    archive: (record?: ArchiveRecord) => Arkivum | undefined;
    get store(): Store | undefined;
    private embedded;
    private open;
    /** The token goes only to the service that the settings name. `retries` is for where there is a fall-back. */
    service(key?: Key, retries?: number): Promise<Service>;
    close(): Promise<void>;
}
export {};
