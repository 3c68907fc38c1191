import { type ChildProcessWithoutNullStreams } from 'node:child_process';
export interface ToolContext {
    env: Record<string, string | undefined>;
    signal?: AbortSignal;
}
export interface Ran {
    ok: boolean;
    stdout: Buffer;
    /** The tool's last words, free of credentials. */
    complaint: string;
}
export declare function startTool(tool: 'git' | 'brz', args: readonly string[], cwd: string, { env, signal }: ToolContext): ChildProcessWithoutNullStreams;
export declare function runTool(tool: 'git' | 'brz', args: readonly string[], cwd: string, context: ToolContext, input?: string): Promise<Ran>;
/** The output of a git command that has no reason to fail. */
export declare function git(cwd: string, args: readonly string[], context: ToolContext, input?: string): Promise<Buffer<ArrayBufferLike>>;
/** The trimmed answer to a question that git may not be able to answer. */
export declare function askGit(cwd: string, args: readonly string[], context: ToolContext): Promise<string | undefined>;
