export declare const STAGES: readonly ["software", "input", "output"];
export type Stage = (typeof STAGES)[number];
export interface Ids {
    pid?: string;
    doi?: string;
}
export interface Simulation {
    name: string;
    service?: string;
    stages: Record<Stage, Ids & {
        files: string[];
    }>;
}
export declare function readSimulation(bytes: Buffer, file: string): Simulation;
export declare const withIds: (bytes: Buffer, file: string, ids: Partial<Record<Stage, Ids>>) => Buffer;
/** The file as it is before any id is stored. One that cannot be read stays as it is. */
export declare function withoutIds(bytes: Buffer): Buffer;
