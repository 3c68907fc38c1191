/** Every error code, and whether the user's input (exit 2) or something else (exit 1) is at fault. */
declare const CAUSES: {
    readonly SETTINGS_INVALID: "input";
    readonly METADATA_INVALID: "input";
    readonly TOKEN_MISSING: "input";
    readonly TOKEN_REJECTED: "input";
    readonly NOT_SUPPORTED: "input";
    readonly NOT_ALLOWED: "input";
    readonly LIMIT_EXCEEDED: "input";
    readonly NO_FILES: "input";
    readonly FILE_BROKEN: "input";
    readonly FILE_UNREADABLE: "input";
    readonly FILE_UNSAFE: "input";
    readonly FILE_CHANGED: "input";
    readonly FILE_EXISTS: "input";
    readonly SECRET_FOUND: "input";
    readonly COMMIT_NOT_FOUND: "input";
    readonly SOURCE_INCOMPLETE: "input";
    readonly TREE_DIRTY: "input";
    readonly SOURCE_CHANGED: "input";
    readonly ITEM_NOT_FOUND: "input";
    readonly ITEM_NOT_EDITABLE: "input";
    readonly PROVENANCE_UNREADABLE: "input";
    readonly SHARDS_INCOMPLETE: "input";
    readonly IN_REVIEW: "other";
    readonly NETWORK_FAILED: "other";
    readonly SERVICE_FAILED: "other";
    readonly UPLOAD_FAILED: "other";
    readonly CHECKSUM_MISMATCH: "other";
    readonly CONTENDED: "other";
    readonly DISK_FULL: "other";
    readonly TOOL_FAILED: "other";
    readonly WRITE_BACK_FAILED: "other";
    readonly ARCHIVE_FAILED: "other";
    readonly STORE_FAILED: "other";
    readonly INTERRUPTED: "other";
    readonly UNEXPECTED: "other";
};
export type ErrorCode = keyof typeof CAUSES;
/** Where in a user's file something is wrong. `file` is absolute; lines and columns count from 1. */
export interface Place {
    file: string;
    line?: number;
    column?: number;
}
export interface Problem {
    code: ErrorCode;
    /** What happened. */
    message: string;
    /** What to do about it. */
    remedy: string;
    place?: Place;
}
/** The one error that leaves the library. `problems` lists everything found, the first included. */
export declare class PublishError extends Error {
    name: string;
    readonly code: ErrorCode;
    readonly remedy: string;
    readonly place: Place | undefined;
    readonly problems: readonly Problem[];
    constructor(code: ErrorCode, message: string, details: {
        remedy: string;
        place?: Place;
        cause?: unknown;
        problems?: readonly Problem[];
    });
    /** True if the user's settings, metadata or files are the cause. */
    get isInput(): boolean;
}
/** Gathers problems, so that one run reports all that is wrong. */
export declare class Problems {
    readonly list: Problem[];
    add(code: ErrorCode, message: string, remedy: string, place?: Place): void;
    /** Runs a step. If the user's input makes it fail, notes why and gives `undefined`. */
    attempt<T>(step: () => T | Promise<T>): Promise<T | undefined>;
    toError(): PublishError;
    throwIfAny(): void;
}
/** The `code` of an error from Node or from us. */
export declare function codeOf(error: unknown): string | undefined;
export declare function messageOf(error: unknown): string;
/** Gives whatever was thrown a cause and a remedy. */
export declare function toPublishError(error: unknown): PublishError;
export {};
