import type { Author } from './types.js';

export const PARTICLE =
  /^(van|von|vom|der|den|de|del|della|delle|di|da|das|dos|do|du|la|le|el|al|bin|ibn|ten|ter|te|zu|zur|af|av|op|y|e|'t)$/;

const SUFFIX = /^(jr|sr|ii|iii|iv)\.?$/i;

const ORGANISATION =
  /\b(universit\w+|institut\w*|laborator\w+|college|cent(re|er)|corporation|consortium|collaboration|foundation|society|council|agency|team|group|project|community|developers|contributors|authors|inc|ltd|llc|gmbh)\b/i;

export const looksLikeOrganisation = (name: string): boolean => ORGANISATION.test(name);

export const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim().normalize('NFC');

/** The bare ORCID, if its check digit (ISO 7064 11,2) is right. */
export function parseOrcid(text: string): string | undefined {
  const digits = text
    .trim()
    .replace(/^(orcid( ?id)?:?\s+|orcid:)?((https?:\/\/)?(www\.)?orcid\.org\/)?|\/$/gi, '')
    .replace(/[\s\p{Pd}]/gu, '')
    .toUpperCase();
  if (!/^\d{15}[\dX]$/.test(digits)) return undefined;
  const total = [...digits.slice(0, 15)].reduce((sum, digit) => (sum + Number(digit)) * 2, 0);
  return '0123456789X'[(12 - (total % 11)) % 11] === digits[15]
    ? digits.replace(/(.{4})(?!$)/g, '$1-')
    : undefined;
}

/** Where the family name starts: at the first particle, else at the last word. */
function split(name: string): Pick<Author, 'name' | 'givenName' | 'familyName'> {
  const [family, given, suffix] = name.split(/\s*,\s*/);
  if (family && given && !SUFFIX.test(given)) {
    const [givenName, last] =
      suffix && !SUFFIX.test(suffix) ? [`${given} ${suffix}`, ''] : [given, suffix ?? ''];
    return { name: tidy(`${givenName} ${family} ${last}`), givenName, familyName: family };
  }
  const words = name.split(/,? /).filter((word, at) => at === 0 || !SUFFIX.test(word));
  const particle = words.findIndex((word, at) => at > 0 && word.length > 1 && PARTICLE.test(word));
  const at = particle > 0 ? particle : words.length - 1;
  return at > 0
    ? { name, givenName: words.slice(0, at).join(' '), familyName: words.slice(at).join(' ') }
    : { name };
}

/** An author from whichever parts of a name a file gives. Undefined if it gives none. */
export function authorNamed(parts: Partial<Author>): Author | undefined {
  const [name = '', givenName, familyName] = [parts.name, parts.givenName, parts.familyName].map(
    (part) => tidy(part ?? '') || undefined,
  );
  const hasParts = !!(givenName ?? familyName);
  if (!name && !hasParts) return undefined;
  const organisation = parts.organisation ?? (!hasParts && !parts.orcid && looksLikeOrganisation(name));
  const joined = tidy(`${givenName ?? ''} ${familyName ?? ''}`);
  const names = hasParts
    ? { name: name && !name.includes(',') ? name : joined, givenName, familyName }
    : undefined;
  const affiliations = [...new Set(parts.affiliations?.map(tidy).filter(Boolean))];
  const author = {
    ...(organisation ? { name: name || joined, organisation } : (names ?? split(name))),
    orcid: parts.orcid,
    affiliations: affiliations.length > 0 ? affiliations : undefined,
    figshareId: parts.figshareId,
  };
  return Object.fromEntries(
    Object.entries(author).filter(([, value]) => value !== undefined),
  ) as unknown as Author;
}
