import { type Identifiers } from '../identifiers.js';
import type { Author } from '../metadata/types.js';
/** What a citation needs; an entry of the provenance file has it. */
export interface Citable extends Identifiers {
    kind: 'software' | 'dataset' | 'other';
    title: string;
    authors: readonly Author[];
    publisher: string;
    /** ISO 8601. */
    time: string;
    version: number;
    sha?: string;
    test?: boolean;
}
export declare const CITATION_FORMATS: readonly ["text", "bibtex", "csl", "statement"];
export type CitationFormat = (typeof CITATION_FORMATS)[number];
export declare function plainCitation(item: Citable): string;
export declare function bibtex(item: Citable): string;
export declare function formatCitations(items: readonly Citable[], format: CitationFormat): string;
