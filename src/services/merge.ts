import type { Link } from '../metadata/types.js';

/** What we want, followed by what someone else added: the current values that we did not set last time. */
export function keepHandAdded<T>(
  lists: { current: readonly T[]; wanted: readonly T[]; previous: readonly T[] },
  key: (value: T) => string,
): T[] {
  const ours = new Set([...lists.wanted, ...lists.previous].map(key));
  return [...lists.wanted, ...lists.current.filter((value) => !ours.has(key(value)))];
}

/** True if two lists hold the same values, in any order. */
export function sameSet<T>(a: readonly T[], b: readonly T[], key: (value: T) => string): boolean {
  const [left, right] = [new Set(a.map(key)), new Set(b.map(key))];
  return left.size === right.size && [...left].every((value) => right.has(value));
}

export const tagKey = (tag: string): string => tag.trim().toLowerCase();

export const linkKey = (link: Link): string => `${link.relation} ${link.identifier}`.toLowerCase();

export const hasTag = (tags: readonly string[] | undefined, tag: string): boolean =>
  !!tags?.some((each) => tagKey(each) === tagKey(tag));
