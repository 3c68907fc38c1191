import type { Entry, Manifest } from '../provenance/types.js';
import type { Draft, Previous, StoredFile } from '../services/types.js';
import { type Note } from './notes.js';
type Holder = Pick<Draft, 'download'>;
/** A state of a dataset on the service: its files, and what its crate says about them. */
export interface Holding {
    files: StoredFile[];
    manifest?: Manifest;
    crate?: StoredFile;
}
/** The state that the next version starts from. */
export interface Working extends Holding {
    /** Its crate is not the published one, and so may be the only record of some files. */
    crateIsDraft: boolean;
    notes: {
        file: StoredFile;
        note: Note;
    }[];
    /** Paths that we uploaded, as against those added by hand. */
    owned: Set<string>;
    previous: Previous;
}
export declare function manifestOf(entry: Entry | undefined): Manifest | undefined;
/** A public version. Its crate is read only if the provenance file does not have it. */
export declare function readPublished(holder: Holder, files: StoredFile[], entry?: Entry): Promise<Holding>;
export declare function readNotes(holder: Holder, files: readonly StoredFile[]): Promise<Working['notes']>;
export declare function joinPrevious(all: readonly (Previous | undefined)[]): Previous;
export declare function readWorking(holder: Holder, files: StoredFile[], published?: Holding): Promise<Working>;
/** Equal for two listings of the same files, whatever their ids and however far the service's checks are. */
export declare const outline: (files: readonly StoredFile[]) => string;
export {};
