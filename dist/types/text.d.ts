import { type Place } from './errors.js';
/**
 * Reads a user's text file, with every line end as `\n`. A file that is not Unicode is taken as Windows-1252,
 * which `warn` hears of, and refused where that gives nonsense.
 */
export declare function decodeText(bytes: Buffer, file: string, warn?: (message: string, place: Place) => void): string;
/** Edits a text file. `edit` sees the file's own line ends; all that it leaves alone keeps its bytes. */
export declare function editText(bytes: Buffer, file: string, edit: (text: string) => string): Buffer;
