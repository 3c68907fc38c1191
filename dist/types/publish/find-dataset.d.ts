import { type Identifiers } from '../identifiers.js';
import type { Field } from '../metadata/types.js';
import type { Manifest } from '../provenance/types.js';
import type { Item, Query } from '../services/types.js';
import { type Holding, type Working } from './holdings.js';
import type { Dataset } from './job.js';
import { type OwnFile } from './own-files.js';
import { type Round } from './rounds.js';
import { type Session } from './session.js';
export interface FoundDataset {
    item?: Item;
    /** Drafts of the same dataset that lost a race. */
    strays: Item[];
}
/** A dataset here, and on the service. */
export interface DatasetSurvey extends FoundDataset {
    dataset: Dataset;
    files: OwnFile[];
    /** The newest public version. */
    published?: Holding & Identifiers & {
        id: string;
        number: number;
    };
    working: Working;
    /** The metadata that differs. */
    changes: Field[];
    /** For `seal`: what the shards sent. */
    round?: Round;
}
export declare const datasetQuery: ({ tag, described }: Dataset) => Query;
export declare function findDataset(session: Session, dataset: Dataset): Promise<FoundDataset>;
/** The files that a manifest says the service holds. */
export declare const storedBy: ({ files, bundles }: Pick<Manifest, "files" | "bundles">, emptyFiles: boolean) => import("../provenance/types.js").StoredRecord[];
export declare function surveyDataset(session: Session, dataset: Dataset, found: FoundDataset): Promise<DatasetSurvey>;
