import { expect, test } from '@jest/globals';
import ids from 'spdx-license-ids/index.json' with { type: 'json' };
import { toSpdx } from '../../src/metadata/licenses.js';

test.each([
  ['mit', 'MIT'],
  ['The MIT License', 'MIT'],
  ['CC BY 4.0', 'CC-BY-4.0'],
  ['CC0', 'CC0-1.0'],
  ['Creative Commons Attribution-ShareAlike 4.0 International', 'CC-BY-SA-4.0'],
  ['GPL 3.0+', 'GPL-3.0-or-later'],
  ['GPL-2.0+', 'GPL-2.0-or-later'],
  ['GPLv3', 'GPL-3.0-only'],
  ['LGPL-2.1', 'LGPL-2.1-only'],
  ['GNU Lesser General Public License v3.0 or later', 'LGPL-3.0-or-later'],
  ['Apache 2.0', 'Apache-2.0'],
  ['Apache License, Version 2.0', 'Apache-2.0'],
  ['3-clause BSD licence', 'BSD-3-Clause'],
  ['https://spdx.org/licenses/GPL-2.0-or-later.html', 'GPL-2.0-or-later'],
  ['https://creativecommons.org/licenses/by-nc/4.0/legalcode', 'CC-BY-NC-4.0'],
  ['https://creativecommons.org/publicdomain/zero/1.0/', 'CC0-1.0'],
  ['https://www.apache.org/licenses/LICENSE-2.0.html', 'Apache-2.0'],
  ['https://opensource.org/license/apache-2-0', 'Apache-2.0'],
  ['https://www.gnu.org/licenses/gpl-3.0.en.html', 'GPL-3.0-only'],
])('"%s" is understood as %s', (text, id) => {
  expect(toSpdx(text)).toBe(id);
});

test.each([
  'GPL',
  'BSD',
  'CC BY',
  'MIT AND Apache-2.0',
  'https://example.org/licenses/MIT',
  'constructor',
  '',
])('"%s" names no one licence, and none is guessed', (text) => {
  expect(toSpdx(text)).toBeUndefined();
});

test('every SPDX id stays itself, in any letter case', () => {
  expect(ids.map((id) => toSpdx(id.toUpperCase()))).toEqual(ids);
});
