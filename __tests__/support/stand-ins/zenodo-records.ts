// The rules that InvenioRDM holds a record's content to.
import { Reply } from '../loopback.js';

export const LICENSES = [
  'mit',
  'apache-2.0',
  'bsd-3-clause',
  'cc-by-4.0',
  'cc0-1.0',
  'gpl-3.0-only',
  'gpl-3.0-or-later',
];

const RELATIONS = [
  'issupplementto',
  'isderivedfrom',
  'iscompiledby',
  'references',
  'iscitedby',
  'cites',
  'isdescribedby',
];
const KEYS =
  'resource_type title description publication_date publisher version creators subjects rights related_identifiers funding';

export const refusal = (status, message, errors?) => new Reply(status, { status, message, errors });

/** What is kept of a body, and the errors that a successful reply lists for the rest. */
export function accept({ metadata: given = {}, custom_fields = {}, access }) {
  const metadata = structuredClone(given);
  const errors = [];
  const drop = (key, message) => {
    Reflect.deleteProperty(metadata, key);
    errors.push({ field: `metadata.${key}`, messages: [message] });
  };
  for (const key of Object.keys(metadata)) if (!KEYS.split(' ').includes(key)) drop(key, 'Unknown field.');
  for (const key of ['title', 'description'])
    if (metadata[key]?.length < 3) drop(key, 'Shorter than minimum length 3.');
  if (metadata.rights?.some((right) => right.id && Object.keys(right).length > 1))
    drop('rights', 'Only an id or free text.');
  if (metadata.funding?.some(({ funder }) => !funder?.id && !funder?.name))
    drop('funding', 'A funder is required.');
  if (
    metadata.creators?.some(
      ({ person_or_org: who }) => !(who.type === 'personal' ? who.family_name : who.name),
    )
  ) {
    drop('creators', 'Family name cannot be blank.');
  }
  for (const key of ['resource_type', 'title', 'publication_date', 'creators']) {
    if (!metadata[key] || metadata[key].length === 0) drop(key, 'Missing data for required field.');
  }
  const unknown =
    metadata.rights?.find(({ id }) => id && !LICENSES.includes(id))?.id ??
    metadata.related_identifiers?.map((each) => each.relation_type.id).find((id) => !RELATIONS.includes(id));
  if (unknown) throw refusal(400, `Invalid value ${unknown}.`);

  for (const { person_or_org: who } of metadata.creators ?? []) {
    if (who.type === 'personal') who.name = [who.family_name, who.given_name].filter(Boolean).join(', ');
  }
  for (const entry of [metadata.resource_type ?? {}, ...(metadata.rights ?? [])])
    entry.title ??= { en: `The ${entry.id}` };
  const fields = Object.entries(custom_fields).filter(([name]) => {
    return (
      name.startsWith('code:') ||
      void errors.push({ field: `custom_fields.${name}`, messages: ['Unknown field.'] })
    );
  });
  return { content: { metadata, custom_fields: Object.fromEntries(fields), access }, errors };
}

/** Only `field:"phrase"`, which is all that the client asks. */
export function matchesQuery(record, q) {
  if (!q) return true;
  const [, field, phrase] = /^([\w.]+):"(.*)"$/.exec(q) ?? [];
  if (!field) throw refusal(400, 'Invalid query string syntax.');
  const values = field.split('.').reduce((all, key) => all.flatMap((each) => each?.[key] ?? []), [record]);
  return values.some((value) => value.toLowerCase().includes(phrase.replace(/\\(.)/g, '$1').toLowerCase()));
}
