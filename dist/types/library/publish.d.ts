import type { Mode, Options } from '../config/types.js';
import { type Hooks } from '../publish/execute.js';
import type { Checked, Result } from '../publish/types.js';
/** What would be described and selected. Needs no token and no network. */
export declare function check(options?: Options): Promise<Checked>;
/** One run in any mode. After a failure that came once something was public, the error is a `PartialError`. */
export declare function run(mode: Mode, options?: Options, hooks?: Hooks): Promise<Result>;
/** What `publish` would do. Writes nothing. */
export declare const plan: (options?: Options) => Promise<Result>;
/** Uploads and reserves the DOIs, and makes nothing public. */
export declare const draft: (options?: Options) => Promise<Result>;
export declare const publish: (options?: Options) => Promise<Result>;
export declare const publishSoftware: (options?: Options) => Promise<Result>;
/** Publishes the datasets, and links them to the software where that is published already. */
export declare function publishData(options?: Options): Promise<Result>;
