import type { Readable } from 'node:stream';
import type { ArchiveSettings, Environment } from '../config/types.js';
import type { HttpClient } from '../http/types.js';
import type { ArchiveRecord } from '../provenance/types.js';
import type { Reporter } from '../reporter.js';
import type { Digest } from '../source/types.js';
export interface Context {
    env: Environment;
    reporter: Reporter;
    signal: AbortSignal;
    secrets: readonly string[];
}
/** What the appliance says of a file. `md5` is its own, and is there once the file is ingested. */
export interface Held {
    id?: string;
    size?: number;
    md5?: string;
    green: boolean;
    /** In the appliance's cache, and not only in the data centre. */
    local: boolean;
}
export interface Release {
    id: string;
    state: ArchiveRecord['state'];
    reason?: string;
}
/** Files are kept by content, so no version overwrites another and nothing is sent twice. */
export declare const shelfOf: (folder: string, md5: string) => string;
export declare const pathOf: (folder: string, md5: string) => string;
export declare const isSafe: (held: Held | undefined, { md5, size }: Digest) => boolean;
export declare class Arkivum {
    readonly settings: ArchiveSettings;
    private readonly context;
    readonly http: HttpClient;
    readonly folder: string;
    private bearer;
    constructor(settings: ArchiveSettings, context: Context);
    private logIn;
    private explain;
    private call;
    private get;
    info: (path: string) => Promise<Held | undefined>;
    status: (id: string) => Promise<Release | undefined>;
    /** A folder's files, by name. */
    list(folder: string): Promise<Map<string, Held>>;
    upload(folder: string, { md5, size }: Digest, open: () => Readable): Promise<void>;
    release(folder: string, { md5, size }: Digest): Promise<Release>;
    /** Returns once the file is in the appliance's cache, which can take hours. */
    bringBack(folder: string, md5: string): Promise<void>;
    addressOf: (folder: string, md5: string) => string;
    download: (folder: string, md5: string, start?: number) => Readable;
    close(): void;
}
export declare const isInterruption: (error: unknown) => boolean;
