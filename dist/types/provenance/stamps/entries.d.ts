/** What a stamp says. Identifiers are full https URLs. */
export interface Stamp {
    sha?: string;
    software?: string;
    inputs: string[];
}
/** Matches every name that a stamp uses, in any format. */
export declare const NAMES = "(?:Software(?:Commit|DOI|Handle)|InputData(?:DOI|Handle))";
/** Names and values. Several inputs share one name, because readers keep only one value per name. */
export declare function entriesOf({ sha, software, inputs }: Stamp): [name: string, value: string][];
/** A kind of file that can hold a stamp. */
export interface Format {
    /**
     * How many characters at the start of `text` may hold a stamp; `more` if it takes more text to tell, and
     * `undefined` for a file of another kind.
     */
    measure(text: string, isWhole: boolean): number | 'more' | undefined;
    /** That start with these entries in place of any old ones. `rest` is some of what follows it. */
    restamp(start: string, entries: [string, string][], rest: string): string;
}
export declare const firstLineEnd: (text: string) => string;
