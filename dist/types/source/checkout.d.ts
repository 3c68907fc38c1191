import { type ToolContext } from './tool.js';
import type { Checkout } from './types.js';
/** The nearest folder, from this one up, that is the top of a working tree. */
export declare function findRoot(directory: string): {
    root: string;
    vcs: 'git' | 'bzr';
} | undefined;
export declare function assertRepository(root: string, context: ToolContext): Promise<void>;
/** The remote that the repository came from. */
export declare function originOf(root: string, context: ToolContext): Promise<{
    name: string;
    url: string;
} | undefined>;
export declare function findCheckout(directory: string, env: ToolContext['env']): Promise<Checkout | undefined>;
