import { firstLineEnd, NAMES, type Format } from './entries.js';

// Fluidity escapes nothing in its header, so an XML parser would refuse real files, and would respell the rest.
const OPENING = /^\s*(?:<\?xml[^>]*>\s*)?<header\s*>/;
const CLOSING = /<\/header\s*>[ \t]*(?:[\r\n]|$)/;
const FIELD = /<field\s[^<>]*\bcolumn\s*=/;

const ATTRIBUTE = `\\s+[\\w:-]+\\s*=\\s*(?:"[^"\\r\\n]*"|'[^'\\r\\n]*')`;
const constant = (name: string): string =>
  `<constant(?:${ATTRIBUTE})*?\\s+name\\s*=\\s*["']${name}["'](?:${ATTRIBUTE})*\\s*(?:/>|>\\s*</constant>)`;

const OLD_LINES = new RegExp(`^[ \\t]*(?:${constant(NAMES)}[ \\t]*)+(?:\\r\\n|\\r|\\n)`, 'gm');
// PyRDM puts its constants on the line of the next element.
const OLD_INLINE = new RegExp(constant(NAMES), 'g');

/** The `<header>` block of a `.stat` file. The stamp follows Fluidity's own constants. */
export const fluidity: Format = {
  measure(text) {
    if (!OPENING.test(text)) return undefined;
    const end = text.search(CLOSING);
    if (end < 0) return 'more';
    return FIELD.test(text.slice(0, end)) ? end : undefined;
  },

  restamp(start, entries) {
    const header = start.replace(OLD_LINES, '').replace(OLD_INLINE, '');
    const field = header.search(FIELD);
    const before = header.slice(0, field);
    const line = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
    const ownLines = before.slice(line).trim() === '';
    const [at, end] = ownLines ? [line, firstLineEnd(header)] : [field, ''];
    const constants = entries.map(
      ([name, value]) =>
        `<constant name="${name}" type="string" value="${value.replaceAll('&', '&amp;')}"/>${end}`,
    );
    return header.slice(0, at) + constants.join('') + header.slice(at);
  },
};

/** The commit in `FluidityVersion`, which is `branch:sha` for a git build and anything at all for others. */
export function versionSha(header: string): string | undefined {
  const element = header
    .split(/(?=<constant\s|<field\s)/)
    .find((text) => /^<constant\s/.test(text) && /\sname\s*=\s*["']FluidityVersion["']/.test(text));
  const shas = element?.match(/(?<![0-9a-z])(?:[0-9a-f]{64}|[0-9a-f]{40})(?![0-9a-z])/gi);
  return shas?.at(-1)?.toLowerCase();
}
