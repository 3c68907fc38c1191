import type { ArchiveRecord } from '../provenance/types.js';
import { type Layout } from './layout.js';
/** One file's copy in Arkivum, as last seen. */
export interface Mirrored {
    folder: string;
    state: ArchiveRecord['state'];
    /** The release to ask about, until the file is green. */
    request?: string;
    /** Why it failed. */
    reason?: string;
}
/** What the store knows of one file. Times are epoch milliseconds. */
export interface FileState {
    /** The first name that this content came under. */
    name: string;
    size: number;
    uploaded: number;
    /** The last download or recall, or else the upload. */
    used: number;
    /** It was recalled, and whoever asked has not come back for it yet. */
    awaited?: boolean;
    archive?: Mirrored;
}
export declare function readState(layout: Layout, md5: string): FileState | undefined;
export declare function writeState(layout: Layout, md5: string, state: FileState): void;
/** Changes some fields without losing what another process wrote to the others. */
export declare function updateState(layout: Layout, md5: string, change: Partial<FileState>): Promise<void>;
