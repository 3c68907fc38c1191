/** How an item is cited. A service mints DOIs or handles; a handle is never shown as a DOI. */
export interface Identifiers {
    /** Bare, and the same for every version. */
    doi?: string;
    /** Bare; names exact bytes. */
    versionDoi?: string;
    handle?: string;
    versionHandle?: string;
}
/** Only the identifiers of something larger, in a fixed order. */
export declare function identifiersOf({ doi, versionDoi, handle, versionHandle }: Identifiers): Identifiers;
/** The bare DOI in any usual spelling (`doi:…`, `https://doi.org/…`, `http://dx.doi.org/…`). */
export declare function parseDoi(text: string): string | undefined;
/** The bare handle, from itself, `hdl:…` or its address at hdl.handle.net. */
export declare const bareHandle: (text: string) => string | undefined;
export declare const doiUrl: (doi: string) => string;
export declare const handleUrl: (handle: string) => string;
/** The most exact identifier there is, with its kind and address. */
export declare function exactIdentifier(ids: Identifiers): {
    scheme: 'doi' | 'handle';
    value: string;
    url: string;
} | undefined;
