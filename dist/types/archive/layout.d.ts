export declare const isMd5: (text: string) => boolean;
/** Runs a step on a file that another process may have removed. */
export declare function unlessMissing<T>(step: () => T): T | undefined;
/** Folders are made on first use, so that opening a store costs next to nothing. */
export declare function withFolder<T>(path: string, create: () => T): T;
export declare const namesIn: (folder: string) => string[];
/** Undefined for a file that is absent, or that a power cut left incomplete. */
export declare function readJson<T>(path: string): T | undefined;
/** Where a store keeps what. docs/store.md describes the format. */
export declare class Layout {
    readonly root: string;
    private readonly prefix;
    private count;
    constructor(root: string);
    path: (...parts: string[]) => string;
    temporary: (md5: string) => string;
    final: (md5: string) => string;
    record: (md5: string) => string;
    preview: (md5: string) => string;
    thumbnail: (md5: string) => string;
    /** A new name for a file that is still being written. */
    scratch: () => string;
    /** Readers see the old content or the new, never a part. */
    write(path: string, content: string | Buffer): void;
    exists(): boolean;
    /** Makes the store if there is none, and refuses one that this version cannot read. */
    prepare(): void;
    private spread;
}
