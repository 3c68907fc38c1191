import type { LocalFile } from '../../source/types.js';
import { type Stamp } from './entries.js';
export type { Stamp };
declare const FORMATS: {
    fluidity: import("./entries.js").Format;
    vtk: import("./entries.js").Format;
    comments: import("./entries.js").Format;
};
export type StampKind = keyof typeof FORMATS;
/** How a file is stamped, if it is. Reads only `.stat` files and those that a glob names. */
export declare function stampKind(file: LocalFile, globs: string[] | false): Promise<StampKind | undefined>;
/** The commit that a Fluidity output says it was made by, if it names one. */
export declare function builtFrom(file: LocalFile): Promise<string | undefined>;
/** Writes a copy whose header holds this stamp and no older one. All after the header is copied unread. */
export declare function writeStamped(file: LocalFile, kind: StampKind, stamp: Stamp, destination: string): Promise<void>;
