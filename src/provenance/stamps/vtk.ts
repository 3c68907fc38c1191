import { firstLineEnd, NAMES, type Format } from './entries.js';

const ASIDE = /\s+|<\?[^]*?\?>|<!--[^]*?-->|<!DOCTYPE[^<>]*>/y;
const ROOT = /<VTKFile(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*\s*>/y;
const OLD = new RegExp(`(?:(?:\\r\\n|\\r|\\n)[ \\t]*)?<!--\\s*${NAMES}\\s*[:=][^]*?-->`, 'g');

function skip(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

/** Where the next element starts. */
function skipAsides(text: string, from: number): number {
  for (let at = from; ;) {
    const next = skip(ASIDE, text, at);
    if (next === at) return at;
    at = next;
  }
}

/** True where the text may have been cut in the middle of a tag or a comment. */
const isCut = (text: string, at: number): boolean => /^(?:<[!?]|<?[^<>]*$)/.test(text.slice(at));

/**
 * VTK's XML formats. The stamp is comments just inside the root element. Offsets into appended data count from
 * that data's own start, so they stay right.
 */
export const vtk: Format = {
  measure(text) {
    if (!/^\s*</.test(text)) return undefined;
    const root = skipAsides(text, 0);
    const inside = skip(ROOT, text, root);
    if (inside === root) return isCut(text, root) ? 'more' : undefined;
    const child = skipAsides(text, inside);
    return isCut(text, child) ? 'more' : child;
  },

  restamp(start, entries) {
    const text = start.replace(OLD, '');
    const at = skip(ROOT, text, skipAsides(text, 0));
    const comments = entries.map(([name, value]) => `${firstLineEnd(text)}  <!-- ${name}: ${value} -->`);
    return text.slice(0, at) + comments.join('') + text.slice(at);
  },
};
