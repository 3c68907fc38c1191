import type { Version } from '../services/types.js';
import { type DatasetStep, type Plan, type SoftwareStep } from './plan.js';
import type { Session } from './session.js';
import { type Zip } from './stage-software.js';
import { type Staged } from './staged.js';
/** What became of a step. */
export interface Outcome {
    step: SoftwareStep | DatasetStep;
    staged: Staged;
    /** Paths on the service whose bytes were sent, and how many bytes. */
    sent: ReadonlySet<string>;
    bytes: number;
    status: 'draft' | 'in-review' | 'published';
    version?: Version;
}
/** Carries out one plan. `outcomes` is filled as it goes, so that it tells the truth after a failure too. */
export declare class Application {
    private readonly session;
    private readonly plan;
    private readonly outcomes;
    /** The identifiers, reserved or final, of what this run works on. */
    private readonly known;
    /** The draft whose files were listed last, with nothing done since. */
    private justVerified;
    constructor(session: Session, plan: Plan, outcomes: Map<string, Outcome>);
    /** Drafts only. Every upload of the run is verified when this returns. */
    stage(zip: Zip | undefined): Promise<void>;
    private stageDataset;
    /** The shards stamped their files with the sources that `open` saw, and those stamps cannot be redone here. */
    private assertRoundHolds;
    /** The shards sent what is published already, so the round ends with no new version. */
    private closeIdleRound;
    /** A source may have come out under another identifier than was reserved, or have had none until now. */
    private relink;
    /** Makes the drafts public, each after those it comes from. */
    publish(): Promise<void>;
}
