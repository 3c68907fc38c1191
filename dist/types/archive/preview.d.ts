export type Preview = {
    kind: 'text';
    text: string;
    more: boolean;
} | {
    kind: 'table';
    rows: string[][];
    more: boolean;
} | {
    kind: 'zip';
    members: {
        path: string;
        size: number;
    }[];
    more: boolean;
} | {
    kind: 'image';
} | {
    kind: 'none';
};
/** A bounded look into a file. One that is not what it seems has no preview. */
export declare function makePreview(name: string, location: string, size: number): Promise<{
    preview: Preview;
    image?: Buffer;
}>;
