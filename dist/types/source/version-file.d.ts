/** The commit that a build wrote into a file, if it names one. */
export declare function commitInFile(file: string): Promise<string | undefined>;
