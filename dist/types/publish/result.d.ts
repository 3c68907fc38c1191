import { PublishError } from '../errors.js';
import type { Outcome } from './apply.js';
import { type Plan } from './plan.js';
import type { Session } from './session.js';
import type { Result } from './types.js';
/** A failure after something became public. `result` has the DOIs, which are also in the provenance file. */
export declare class PartialError extends PublishError {
    readonly result: Result;
    constructor(error: PublishError, result: Result);
}
export declare function emptyResult({ mode, settings, service, offline }: Session): Result;
/** A plan as users see it, with what became of each step so far. */
export declare function resultOf(session: Session, plan: Plan, outcomes: ReadonlyMap<string, Outcome>, zipBytes?: number): Result;
