import type { Identifiers } from '../identifiers.js';
import type { Author, Embargo, Link } from '../metadata/types.js';
import type { StoredRecord } from '../provenance/types.js';
import { type Layout } from './layout.js';
/** One published version whose files the store keeps. Drafts are never listed. */
export interface Listed extends Identifiers {
    /** Names the item in addresses; the same for all its versions. */
    item: string;
    version: number;
    kind: 'software' | 'dataset' | 'other';
    title: string;
    /** Plain text. */
    description?: string;
    authors: Author[];
    publisher: string;
    time: string;
    license?: string;
    tags: string[];
    links: Link[];
    /** Its DOI is a test. */
    test: boolean;
    embargo?: Pick<Embargo, 'until' | 'scope'>;
    files: StoredRecord[];
}
export declare const itemName: (url: string, id: string) => string;
export declare const isEmbargoed: ({ embargo }: Pick<Listed, "embargo">) => boolean;
export declare class Catalogue {
    private readonly layout;
    constructor(layout: Layout);
    put(listed: Listed): void;
    items(): string[];
    /** Newest first. */
    numbers(item: string): number[];
    get(item: string, version?: number | undefined): Listed | undefined;
    all(): Generator<Listed>;
}
