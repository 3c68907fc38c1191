interface Sized {
    path: string;
    size: number;
}
/** How a dataset's files are stored: by themselves, or in zips. */
export interface Arrangement<T> {
    single: T[];
    bundles: {
        path: string;
        members: T[];
    }[];
}
export declare const storedCount: ({ single, bundles }: Arrangement<unknown>) => number;
/** With `bundle` undefined, packs only if there are more files than `room`. Bundles grow until they fit in it. */
export declare function arrange<T extends Sized>(files: readonly T[], { bundle, room, label }: {
    bundle: boolean | undefined;
    room: number;
    label?: string;
}): Arrangement<T>;
export {};
