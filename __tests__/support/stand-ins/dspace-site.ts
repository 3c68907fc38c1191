// What a stock DSpace site has before any item: its login, its collections and its submission form.
import { randomUUID } from 'node:crypto';
import { Reply } from '../loopback.js';

export const API = '/server/api';

export const refusal = (status, message, headers?) =>
  new Reply(status, { status, error: 'Error', message }, headers);

export const values = (...texts) =>
  texts.map((value, place) => ({ value, language: null, authority: null, confidence: -1, place }));

export const PEOPLE = ['first', 'second'].map((name, at) => ({
  type: 'eperson',
  uuid: `00000000-0000-4000-8000-00000000000${at + 1}`,
  email: `${name}+rdm@example.org`,
  password: `${name}-pass&word=0123`,
  metadata: { 'eperson.firstname': values('Josiah'), 'eperson.lastname': values('Carberry') },
}));

export const COLLECTIONS = ['Research data', 'Theses'].map((name, at) => {
  const uuid = `00000000-0000-4000-8000-00000000001${at}`;
  return {
    type: 'collection',
    id: uuid,
    uuid,
    name,
    handle: `123456789/${at + 2}`,
    metadata: {},
    _links: {},
  };
});

/** `!` is required, and `*` repeats. */
export const FORMS = {
  traditionalpageone:
    'dc.title! dc.date.issued! dc.type!* dc.contributor.author* dc.title.alternative* dc.publisher dc.language.iso dc.identifier.uri* dc.identifier.other*',
  traditionalpagetwo: 'dc.subject* dc.description dc.description.abstract dc.description.sponsorship',
};

export const fieldsOf = (form) =>
  FORMS[form].split(' ').map((text) => ({
    name: text.replace(/[!*]/g, ''),
    mandatory: text.includes('!'),
    repeatable: text.includes('*'),
  }));

/** Sites cap the size of a page without saying so. */
export function page(name, rows, { query }) {
  const [size, number] = [Math.min(Number(query.size ?? 20), 25), Number(query.page ?? 0)];
  const totalPages = Math.ceil(rows.length / size);
  return {
    _embedded: { [name]: rows.slice(number * size, (number + 1) * size) },
    _links: {},
    page: { size, number, totalPages, totalElements: rows.length },
  };
}

export function signedIn({ person }) {
  if (!person) throw refusal(401, 'Authentication is required');
  return person;
}

export function site(standIn) {
  const logins = new Map();
  const newCsrf = ({ res }) => {
    const token = randomUUID();
    res
      .setHeader('dspace-xsrf-token', token)
      .setHeader('set-cookie', `DSPACE-XSRF-COOKIE=${token}; Path=/server`);
  };

  function before(call) {
    const { method, headers } = call.req;
    const cookie = /DSPACE-XSRF-COOKIE=([\w-]+)/.exec(headers.cookie ?? '')?.[1];
    if (method !== 'GET' && (!cookie || cookie !== headers['x-xsrf-token'])) {
      newCsrf(call);
      throw refusal(403, 'Access is denied. Invalid CSRF token.');
    }
    call.person = logins.get(headers.authorization);
  }

  function logIn(call) {
    const form = new URLSearchParams(call.bytes.toString());
    const person = PEOPLE.find(
      ({ email, password }) => email === form.get('user') && password === form.get('password'),
    );
    if (!(person ?? call.person))
      throw refusal(401, 'Authentication failed', { 'www-authenticate': 'password realm="DSpace REST API"' });
    const claims = Buffer.from(JSON.stringify({ exp: Math.floor(Date.now() / 1000) + 1800 })).toString(
      'base64url',
    );
    const authorization = `Bearer head.${claims}.${randomUUID()}`;
    logins.set(authorization, person ?? call.person);
    newCsrf(call);
    return new Reply(200, undefined, { authorization });
  }

  const box = ({ name, mandatory, repeatable }) => ({
    ...{ label: name, mandatory, repeatable, input: { type: name === 'dc.type' ? 'dropdown' : 'onebox' } },
    selectableMetadata: [
      { metadata: name, controlledVocabulary: name === 'dc.type' ? 'common_types' : null },
    ],
  });
  const sections = [
    ['collection', 'collection'],
    ...Object.keys(FORMS).map((id) => [id, 'submission-form']),
    ['upload', 'upload'],
    ['license', 'license'],
  ].map(([id, sectionType]) => ({ id, sectionType, mandatory: true }));

  const routes = {
    [`GET ${API}`]: ({ url }) => ({
      dspaceName: 'DSpace at the Example University',
      dspaceUI: url.origin,
      dspaceVersion: 'DSpace 9.3',
    }),
    [`GET ${API}/security/csrf`]: (call) =>
      standIn.isOld ? refusal(404, 'Not found') : (newCsrf(call), new Reply(204)),
    [`POST ${API}/authn/login`]: logIn,
    [`GET ${API}/authn/status`]: ({ person }) => ({
      authenticated: !!person,
      _links: person ? { eperson: { href: `${standIn.url}/eperson/epersons/${person.uuid}` } } : {},
    }),
    [`GET ${API}/eperson/epersons/:uuid`]: (call) => ({ ...signedIn(call), password: undefined }),
    [`GET ${API}/core/collections`]: (call) => page('collections', COLLECTIONS, call),
    [`GET ${API}/core/collections/search/findSubmitAuthorized`]: (call) =>
      signedIn(call) && page('collections', COLLECTIONS, call),
    [`GET ${API}/config/submissiondefinitions/search/findByCollection`]: (call) =>
      signedIn(call) && { id: 'traditional' },
    [`GET ${API}/config/submissiondefinitions/traditional/sections`]: (call) =>
      signedIn(call) && page('sections', sections, call),
    [`GET ${API}/config/submissionforms/:id`]: (call) =>
      signedIn(call) && { rows: fieldsOf(call.id).map((field) => ({ fields: [box(field)] })) },
    [`GET ${API}/config/submissionuploads/upload`]: () => ({
      maxSize: 536_870_912,
      accessConditionOptions: [{ name: 'embargo', hasStartDate: true }],
    }),
    [`GET ${API}/submission/vocabularies/common_types`]: () => ({ scrollable: true }),
    [`GET ${API}/submission/vocabularies/common_types/entries`]: (call) =>
      page(
        'entries',
        ['Article', 'Dataset', 'Software', 'Other'].map((value) => ({ value })),
        call,
      ),
  };
  return { routes, before, expireLogins: () => logins.clear() };
}
