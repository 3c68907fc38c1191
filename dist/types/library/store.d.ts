import type { Eviction } from '../archive/evict.js';
import type { Options } from '../config/types.js';
/** Removes files that Arkivum confirms green from the store, least recently downloaded first. */
export declare function evict(options?: Options & {
    dryRun?: boolean;
}): Promise<Eviction>;
export interface ServeOptions extends Options {
    /** Default: loopback. */
    host?: string;
    /** Default: 8080; 0 picks a free one. */
    port?: number;
    onListening?(url: string): void;
}
/** Serves the store's pages and the local repository's API until `signal` aborts. Writing needs `token`. */
export declare function serve(options?: ServeOptions): Promise<void>;
