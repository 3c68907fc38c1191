import type { Problems } from '../errors.js';
import type { LocalFile } from '../source/types.js';
import type { Software } from './job.js';
import type { SoftwareStep } from './plan.js';
import type { Session } from './session.js';
import { type Staged } from './staged.js';
export interface Zip {
    file: LocalFile;
    md5: string;
}
/** Built before the first write, so that whatever is wrong with the tree stops the run while nothing exists. */
export declare function buildZip(session: Session, { revision }: Software, problems: Problems): Promise<Zip | undefined>;
export declare function stageSoftware(session: Session, step: SoftwareStep, zip: Zip): Promise<Staged>;
