import { type Hooks, type Mode, type Options, type Result } from '../library/index.js';
import { withoutIds, type Stage } from './flml.js';
export { withoutIds, type Stage };
export declare function publishFluidity(path: string, stages: readonly Stage[], mode?: Mode, options?: Options, hooks?: Hooks): Promise<Result>;
/** Another copy of the options file, with the ids that ours holds for the stages that `ran`, and its other real ones. */
export declare function copyFluidityIds(ours: Buffer, theirs: Buffer, flml: string, ran: readonly Stage[]): Buffer;
