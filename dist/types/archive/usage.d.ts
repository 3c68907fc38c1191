import { type Layout } from './layout.js';
/**
 * The bytes in final storage, known without walking it: a file of numbers that any process appends to, and whose
 * sum is the answer. It only decides when to look closer; every eviction counts afresh.
 */
export declare class Usage {
    private readonly layout;
    private readonly path;
    constructor(layout: Layout);
    add(bytes: number): void;
    /** Undefined until the store has been counted once. */
    read(): number | undefined;
    /** Call before counting: what arrives meanwhile may then be counted twice, but is never missed. */
    forget(): void;
    counted(bytes: number): void;
}
