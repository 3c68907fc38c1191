import type { Options } from '../config/types.js';
import { type Problem } from '../errors.js';
import { type Identifiers } from '../identifiers.js';
import type { ArchiveRecord, Entry } from '../provenance/types.js';
import { type CitationFormat } from '../retrieve/cite.js';
import type { Fetched } from '../retrieve/fetch.js';
import { type Sources } from '../retrieve/sources.js';
import type { Verified } from '../retrieve/verify.js';
import { type Connections } from './connections.js';
export declare function sourcesOf(connections: Connections): Promise<Sources>;
/** Downloads one exact version, checked by MD5: from the store, else the repository, else Arkivum. */
export declare function fetchItem(doi: string, directory?: string, options?: Options & {
    withSources?: boolean;
    force?: boolean;
}): Promise<Fetched[]>;
export interface VerifyOptions extends Options {
    /** False leaves the files on this machine out. */
    local?: boolean;
    /** For a program that writes identifiers into files: such a file without them. */
    strip?(location: string, content: Buffer): Buffer;
}
/** Compares the provenance file with the service, the local files, the store and the archive. */
export declare function verify(options?: VerifyOptions): Promise<Verified>;
export interface Status {
    provenance: string;
    /** The DOIs are tests. */
    test: boolean;
    /** Every published version, oldest first. */
    entries: (Identifiers & Pick<Entry, 'kind' | 'name' | 'folder' | 'service' | 'id' | 'version' | 'title' | 'time' | 'sha'> & {
        archive?: ArchiveRecord['state'];
    })[];
    /** What went wrong in a refresh. */
    problems: Problem[];
}
/** What the provenance file lists. With `refresh`, Arkivum is asked first, and what failed there is tried again. */
export declare function status(options?: Options & {
    refresh?: boolean;
}): Promise<Status>;
/** Citations of the newest version of everything published, or of one item by its name or DOI. */
export declare function cite(what?: string, options?: Options & {
    format?: CitationFormat;
}): Promise<string>;
