/**
 * What a site's form has no field for is kept as `Label: value` lines under a heading in a description.
 * People can read them on the item's page, and we can read them back.
 */
export type Notes = Map<string, string[]>;

const HEADING = 'Details recorded by rdm-publish:';
const BLOCK = new RegExp(`(?:^|\\n)${HEADING}((?:\\n[A-Z][A-Za-z ]*: .*)*)(?=\\n|$)`);

const escape = (value: string): string => value.replace(/\\/g, '\\\\').replace(/[\n\u2028\u2029]/g, '\\n');
const unescape = (value: string): string => value.replace(/\\([\\n])/g, (_, c) => (c === 'n' ? '\n' : '\\'));

/** Parts a description into its notes and the text around them. */
export function splitNotes(description: string): { text: string; notes: Notes } {
  const notes: Notes = new Map();
  const block = BLOCK.exec(description);
  if (!block) return { text: description, notes };
  for (const [, label = '', value = ''] of (block[1] ?? '').matchAll(/^(.+?): (.*)$/gm)) {
    notes.set(label, [...(notes.get(label) ?? []), unescape(value.trim())]);
  }
  const around = [description.slice(0, block.index), description.slice(block.index + block[0].length)];
  return {
    text: around
      .map((part) => part.trim())
      .filter(Boolean)
      .join('\n\n'),
    notes,
  };
}

/** Keeps a user's own text from being read as notes. */
export const withoutHeading = (text: string): string => text.replaceAll(HEADING, HEADING.slice(0, -1));

export function joinNotes(text: string, notes: Notes): string {
  const lines = [...notes].flatMap(([label, values]) => values.map((value) => `${label}: ${escape(value)}`));
  return [text, lines.length > 0 ? [HEADING, ...lines].join('\n') : ''].filter(Boolean).join('\n\n');
}
