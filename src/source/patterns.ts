import picomatch from 'picomatch';

export const tidyPattern = (pattern: string): string =>
  pattern
    .normalize('NFC')
    .replace(/^(\.\/+)+/, '')
    .replace(/\/+$/, '')
    .replace(/^\.?$/, '**');

/** A pattern also takes the file of just that name, and all that is in a folder that it names. */
export function matcherOf(
  pattern: string,
  foldersToo = !picomatch.scan(pattern).isGlob,
): (path: string) => boolean {
  const matches = picomatch(foldersToo ? [pattern, `${pattern}/**`] : pattern, {
    dot: true,
    nonegate: true,
    flags: 's',
  });
  return (path) => path === pattern || path.startsWith(`${pattern}/`) || matches(path);
}

export function exclusionsOf(patterns: readonly string[]): (path: string) => boolean {
  const matchers = patterns
    .filter((each) => each.startsWith('!'))
    .map((each) => matcherOf(tidyPattern(each.slice(1)), true));
  return (path) => matchers.some((matches) => matches(path));
}

/** A leading `!` excludes, wherever in the list it stands. */
export function matchesPatterns(patterns: readonly string[]): (path: string) => boolean {
  const included = patterns
    .filter((each) => !each.startsWith('!'))
    .map((each) => matcherOf(tidyPattern(each)));
  const excluded = exclusionsOf(patterns);
  return (path) => included.some((matches) => matches(path)) && !excluded(path);
}
