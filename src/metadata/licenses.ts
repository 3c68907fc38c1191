import deprecated from 'spdx-license-ids/deprecated.json' with { type: 'json' };
import current from 'spdx-license-ids/index.json' with { type: 'json' };

const PHRASES: [RegExp, string][] = [
  [/(gnu )?affero (general public|gpl)/, 'agpl'],
  [/(gnu )?(lesser|library) (general public|gpl)/, 'lgpl'],
  [/(gnu )?general public/, 'gpl'],
  [/mozilla public/, 'mpl'],
  [/eclipse public/, 'epl'],
  [/european union public/, 'eupl'],
  [/boost software/, 'bsl'],
  [/creative commons/, 'cc'],
  [/attribution/, 'by'],
  [/share ?alike/, 'sa'],
  [/non ?commercial/, 'nc'],
  [/no ?deriv\w*/, 'nd'],
  [/cc ?zero/, 'cc0'],
  [/\+$|or (any )?(later|newer)( version)?/, ' later'],
  [/^(\d) clause bsd/, 'bsd $1 clause'],
];

/** What is left of a licence's name without the ways in which people vary it. */
function essence(name: string): string {
  let text = name.toLowerCase().replace(/[\s_,"()-]+/g, ' ');
  for (const [phrase, short] of PHRASES) text = text.replace(phrase, short);
  return text
    .replace(/\b(the|gnu|licen[cs]e|version|software|international|universal|unported|only)\b/g, '')
    .replace(/(?<=\b|gpl)v\.? ?(?=\d)/g, '')
    .replace(/\.0\b| /g, '');
}

const ALIASES: Record<string, string> = {
  cc0: 'CC0-1.0',
  expat: 'MIT',
  newbsd: 'BSD-3-Clause',
  modifiedbsd: 'BSD-3-Clause',
  revisedbsd: 'BSD-3-Clause',
  bsd3: 'BSD-3-Clause',
  simplifiedbsd: 'BSD-2-Clause',
  bsd2: 'BSD-2-Clause',
};

let byEssence: Map<string, string> | undefined;

function nameInUrl(url: string): string | undefined {
  const path = url
    .toLowerCase()
    .replace(/^(https?:\/\/)?(www\.)?|[?#].*$/g, '')
    .replace(/\/(legalcode|deed)(\.[\w-]+)?\/?$|(\.en)?\.(html?|txt|php|json|md)$|\/$/, '');
  const commons = /^creativecommons\.org\/(?:licenses|publicdomain)\/(.+)$/.exec(path)?.[1];
  if (commons) return `cc ${commons.replaceAll('/', ' ')}`;
  const named = /^(apache|mozilla)\.org\/(?:licenses\/license-|(?:[\w-]+\/)?mpl\/)([\d.]+)$/.exec(path);
  if (named) return `${named[1] === 'apache' ? 'apache' : 'mpl'} ${named[2]}`;
  const listed =
    /^(?:(?:spdx|opensource|gnu)\.org|choosealicense\.com|api\.github\.com)\/licenses?\/(?:old-licenses\/)?([^/]+)$/;
  return listed
    .exec(path)?.[1]
    ?.replace(/-standalone$/, '')
    .replace(/(?<=\d)-(?=\d)/, '.');
}

/** The SPDX id in its own letter case, also one that SPDX has since renamed, such as `GPL-3.0`. */
function exactId(text: string): string | undefined {
  const wanted = text.toLowerCase();
  return [...current, ...deprecated].find((id) => id.toLowerCase() === wanted);
}

/** The current SPDX id for an id in any letter case, a common name or a licence's address. */
export function toSpdx(textOrUrl: string): string | undefined {
  const text = textOrUrl.trim();
  if (text.length > 200) return undefined;
  const name = nameInUrl(text) ?? text;
  const exact = exactId(name);
  if (exact && current.includes(exact)) return exact;
  byEssence ??= new Map([...current.map((id) => [essence(id), id] as const), ...Object.entries(ALIASES)]);
  return byEssence.get(essence(name)) ?? exact;
}

/** A licence as a metadata file names it: its SPDX id where it has one, and otherwise as it stands. */
export function tidyLicense(text: string): string {
  return exactId(nameInUrl(text) ?? text) ?? toSpdx(text) ?? text;
}
