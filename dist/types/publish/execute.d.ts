import type { Settings } from '../config/types.js';
import { Problems } from '../errors.js';
import { type Outcome } from './apply.js';
import type { Session } from './session.js';
import type { Result } from './types.js';
export interface Hooks {
    /** Asked once, if there is something to write. False stops the run with nothing written. */
    confirm?(plan: Result): Promise<boolean>;
    /** Called once every guard has passed, except in a plan. */
    beforeWrite?(settings: Settings): Promise<void>;
}
/** One run against a service: look up, plan, guard, apply, and start over if another run gets in the way. */
export declare class Execution {
    private readonly session;
    private readonly hooks;
    readonly outcomes: Map<string, Outcome>;
    private account?;
    private zip?;
    constructor(session: Session, hooks: Hooks);
    private lookUp;
    private plan;
    /** The first look: the token, the metadata and the items are asked about at once, and fail at once. */
    private firstPlan;
    /** Plans again, whatever a rival removes while we read. */
    private replan;
    /**
     * No service has a lock, and a draft does not say whether the run that made it is alive. So we watch: until
     * the work is done, or until nothing has moved for a while. The while is random, so that of two runs that
     * stand back for each other one goes first.
     */
    private standBack;
    private carryOut;
    private addShards;
    /** `problems` holds what is wrong with the settings and files; the service's objections join them. */
    run(problems: Problems): Promise<Result>;
}
