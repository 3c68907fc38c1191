import { firstLineEnd, NAMES, type Format } from './entries.js';

const COMMENT = /#[^\r\n]*(?:\r\n|\r|\n|$)/y;
const OLD = new RegExp(`^#[ \\t]*${NAMES}[ \\t]*[:=].*(?:\\r\\n|\\r|\\n|$)`, 'gm');

/**
 * Text with `#` comments. The stamp follows the opening comments, because their place counts: a shebang, a
 * coding line, or the column names that NumPy takes from the first line.
 */
export const comments: Format = {
  measure(text, isWhole) {
    let end = 0;
    for (COMMENT.lastIndex = 0; COMMENT.test(text);) end = COMMENT.lastIndex;
    return end === text.length && !isWhole ? 'more' : end;
  },

  restamp(start, entries, rest) {
    const lineEnd = [...start.matchAll(/\r\n|\r|\n/g)].at(-1)?.[0] ?? firstLineEnd(rest);
    const kept = start.replace(OLD, '');
    const closed = kept === '' || /[\r\n]$/.test(kept) ? kept : kept + lineEnd;
    return closed + entries.map(([name, value]) => `# ${name}: ${value}${lineEnd}`).join('');
  },
};

/** Why `#` lines would spoil a file, as far as its name and its start can tell. */
export function whyNoComments(path: string, text: string): string | undefined {
  // eslint-disable-next-line no-control-regex
  if (/[\0-\x06\x0e-\x19]/.test(text)) return 'it is binary, or UTF-16 with no byte order mark';
  if (/^# vtk DataFile/i.test(text)) return 'the legacy VTK format has no comments';
  if (/\.(p?vt[ipsru]|vt[mh]b?|pvd)$/i.test(path))
    return 'it does not start with a complete <VTKFile> element';
  if (/^\s*<header/.test(text)) return 'its <header> is not a complete Fluidity header';
  if (/^\s*<[?!a-z]/i.test(text)) return 'it is XML, but not VTK XML';
  if (/\.((geo|nd)?json(l|ld)?|ipynb)$/i.test(path) || /^\s*(\[\s*)?\{\s*"/.test(text)) {
    return 'JSON has no comments';
  }
  if (/^(%PDF-|%!|%%MatrixMarket|\$MeshFormat|\{\\rtf|ply[\r\n]|P[1-7]\s|SIMPLE {2}=)/.test(text)) {
    return 'its format must start with its own first line';
  }
  return undefined;
}
