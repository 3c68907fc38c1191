import { toSpdx } from './licenses.js';

/** Each licence by phrases that only its text has; the first match counts. */
const SIGNS: [string, RegExp][] = [
  ['AGPL-3.0', /^.{0,300}gnu affero general public license version 3/],
  ['LGPL-3.0', /^.{0,300}gnu lesser general public license version 3/],
  ['LGPL-2.1', /^.{0,300}gnu lesser general public license version 2 1/],
  ['GPL-3.0', /^.{0,300}gnu general public license version 3/],
  ['GPL-2.0', /^.{0,300}gnu general public license version 2/],
  ['Apache-2.0', /^.{0,300}apache license version 2 0/],
  ['MPL-2.0', /^.{0,300}mozilla public license (version|v) 2 0/],
  ['EUPL-1.2', /^.{0,300}european union public licence v 1 2/],
  ['BSL-1.0', /^.{0,300}boost software license version 1 0/],
  ['CC0-1.0', /^.{0,300}cc0 1 0 universal/],
  ['CC-BY-NC-SA-4.0', /^.{0,300}attribution noncommercial sharealike 4 0/],
  ['CC-BY-NC-ND-4.0', /^.{0,300}attribution noncommercial noderivatives 4 0/],
  ['CC-BY-NC-4.0', /^.{0,300}attribution noncommercial 4 0/],
  ['CC-BY-SA-4.0', /^.{0,300}attribution sharealike 4 0/],
  ['CC-BY-4.0', /^.{0,300}attribution 4 0 international/],
  ['Unlicense', /^this is free and unencumbered software/],
  ['MIT', /^.{0,500}permission is hereby granted free of charge.{0,600}shall be included in all copies/],
  ['ISC', /^.{0,500}permission to use copy modify and or distribute this software.{0,100}provided that/],
  ['BSD-4-Clause', /^.{0,500}redistribution and use in source and binary.{0,900}all advertising materials/],
  ['BSD-3-Clause', /^.{0,500}redistribution and use in source and binary.{0,900}endorse or promote/],
  ['BSD-2-Clause', /^.{0,500}redistribution and use in source and binary.{0,900}this software is provided/],
];

/** The SPDX id of the licence whose text this is. Undefined for one that is rare, or is not plain to see. */
export function licenseInText(text: string): string | undefined {
  const declared = /SPDX-License-Identifier:[ \t]*(\S.*)/.exec(text.slice(0, 1000))?.[1]?.trim();
  if (declared) return toSpdx(declared) ?? declared;
  const words = text
    .slice(0, 4000)
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, ' ')
    .trim();
  const title = text.trim().split('\n', 1)[0]?.replace(/^#+/, '') ?? '';
  return SIGNS.find(([, sign]) => sign.test(words))?.[0] ?? toSpdx(title);
}
