import type { Options } from '../config/types.js';
export interface Initialised {
    /** Absolute. */
    written: string[];
    /** They were there already, and were left as they are. */
    kept: string[];
    /** The repository secret that the workflow needs. */
    secret?: string;
}
/** Writes `rdm.yml` and the workflow from what the repository holds. Overwrites nothing. */
export declare function init(options?: Options): Promise<Initialised>;
