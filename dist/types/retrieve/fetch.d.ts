import { type Located } from './locate.js';
import { type Sources } from './sources.js';
export interface FetchOptions {
    /** Also fetch the inputs and the software, into `sources/<name>`. */
    withSources?: boolean;
    /** Overwrite local files that differ. */
    force?: boolean;
    concurrency?: number;
}
export interface Fetched {
    identifier: string;
    kind: Located['kind'];
    title: string;
    /** Absolute. */
    directory: string;
    fetched: string[];
    /** They were here already. */
    skipped: string[];
}
/** Nothing is written until every name has proved safe, and no local file stands in the way. */
export declare function fetchVersion(sources: Sources, identifier: string, directory: string, options: FetchOptions): Promise<Fetched[]>;
