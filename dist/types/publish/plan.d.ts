import { type Identifiers } from '../identifiers.js';
import type { Abilities, Limits } from '../services/types.js';
import { type Arrangement } from './bundles.js';
import type { DatasetSurvey } from './find-dataset.js';
import type { FoundSoftware } from './find-software.js';
import type { Job, Software } from './job.js';
import { type OwnFile } from './own-files.js';
import type { DatasetResult } from './types.js';
type Action = DatasetResult['action'];
export interface SoftwareStep extends FoundSoftware {
    software: Software;
    action: Action;
}
export interface DatasetStep extends DatasetSurvey, Pick<DatasetResult, 'uploaded' | 'skipped' | 'removed' | 'kept'> {
    action: Action;
    /** Its own files differ from the published ones, so the new version comes from this run's sources. */
    fresh: boolean;
    /** The unpublished state holds exactly its files. */
    drafted: boolean;
    arrangement: Arrangement<OwnFile>;
    bytes: number;
}
export interface Plan {
    software?: SoftwareStep;
    datasets: DatasetStep[];
}
export interface Survey {
    software?: FoundSoftware & {
        software: Software;
    };
    datasets: DatasetSurvey[];
}
/** Room among an item's files for the crate and two notes. */
export declare const RESERVED_FILES = 3;
/** The identifiers that a step is known by before anything is written; none if it is still to be made. */
export declare function settledIdentifiers(step: SoftwareStep | DatasetStep): Identifiers | undefined;
/** What to do, as a pure function of what we have and what the service holds. */
export declare function makePlan(survey: Survey, mode: Job['mode'], service: {
    abilities: Abilities;
    limits: Limits;
}): Plan;
export declare const stepNamed: (plan: Plan, name: string) => SoftwareStep | DatasetStep | undefined;
export declare const stepsOf: ({ software, datasets }: Plan) => (SoftwareStep | DatasetStep)[];
export declare const nameOf: (step: SoftwareStep | DatasetStep) => string;
/** True if the plan carries on with something that another run, perhaps a live one, began. */
export declare function continuesAnother(plan: Plan): boolean;
export {};
