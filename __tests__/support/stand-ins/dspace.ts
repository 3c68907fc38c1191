// A DSpace 9 site with stock forms, which mints handles and lets submitters make versions.
import { randomUUID } from 'node:crypto';
import { serveWithFaults } from '../faults.js';
import { damage, listen, multipart, Reply, routed } from '../loopback.js';
import { md5 } from '../workspace.js';
import {
  API,
  COLLECTIONS,
  fieldsOf,
  FORMS,
  page,
  PEOPLE,
  refusal,
  signedIn,
  site,
  values,
} from './dspace-site.js';

const texts = (metadata, field) => metadata[field]?.map(({ value }) => value) ?? [];
const newFile = (name, content) => ({
  uuid: randomUUID(),
  content,
  metadata: { 'dc.title': values(name.split('/').at(-1)), 'dc.source': values(name) },
});

export async function startDspace() {
  const { corrupt, arrived, clear } = damage();
  let [items, lastId] = [[], 0];

  const versionsOf = ({ history }) => items.filter((each) => each.history === history);
  const isNewest = (item) => versionsOf(item).findLast(({ state }) => state === 'archived') === item;
  const maySee = (item, { person }) => item.state === 'archived' || item.submitter === person;

  function visible(item, call) {
    if (!item) throw refusal(404, 'Not found');
    if (!maySee(item, call)) throw refusal(call.person ? 403 : 401, 'Access is denied');
    return item;
  }
  const itemOf = (call) =>
    visible(
      items.find(({ uuid }) => uuid === call.uuid),
      call,
    );
  const draftOf = (call) =>
    visible(
      items.find(({ id, state }) => String(id) === call.id && state === 'workspace'),
      call,
    );
  const link = (path) => ({ href: `${standIn.url}${path}` });

  const showFile = ({ uuid, metadata, content, accessConditions = [] }) => ({
    ...{
      type: 'bitstream',
      id: uuid,
      uuid,
      name: texts(metadata, 'dc.title')[0],
      metadata,
      accessConditions,
    },
    ...{ sizeBytes: content.length, checkSum: { checkSumAlgorithm: 'MD5', value: md5(content) } },
    _links: { content: link(`/core/bitstreams/${uuid}/content`) },
  });
  const showItem = (item) => ({
    ...{
      type: 'item',
      id: item.uuid,
      uuid: item.uuid,
      name: texts(item.metadata, 'dc.title')[0],
      handle: item.handle ?? null,
    },
    ...{ metadata: item.metadata, inArchive: isNewest(item), withdrawn: false, discoverable: true },
    _links: { self: link(`/core/items/${item.uuid}`), bundles: link(`/core/items/${item.uuid}/bundles`) },
  });

  function errorsOf({ metadata, files, granted }) {
    const lacking = Object.keys(FORMS).flatMap((form) =>
      fieldsOf(form).flatMap(({ name, mandatory }) =>
        mandatory && !metadata[name] ? `/sections/${form}/${name}` : [],
      ),
    );
    return [
      lacking.length > 0 && { message: 'error.validation.required', paths: lacking },
      files.length === 0 && { message: 'error.validation.filerequired', paths: ['/sections/upload'] },
      !granted && { message: 'error.validation.license.notgranted', paths: ['/sections/license'] },
    ].filter(Boolean);
  }

  function showSubmission(item) {
    const section = (form) =>
      Object.fromEntries(
        fieldsOf(form).flatMap(({ name }) => (item.metadata[name] ? [[name, item.metadata[name]]] : [])),
      );
    const forms = Object.fromEntries(Object.keys(FORMS).map((form) => [form, section(form)]));
    const sections = {
      ...forms,
      upload: { files: item.files.map(showFile) },
      license: { granted: !!item.granted },
    };
    return { type: `${item.state}item`, id: item.id, sections, errors: errorsOf(item) };
  }

  function start(base) {
    items.push({
      metadata: {},
      files: [],
      number: 1,
      history: ++lastId,
      ...base,
      id: ++lastId,
      uuid: randomUUID(),
      state: 'workspace',
      indexed: Date.now(),
    });
    return items.at(-1);
  }

  function nextVersion(item) {
    const {
      'dc.identifier.uri': _uri,
      'dc.date.accessioned': _date,
      ...metadata
    } = structuredClone(item.metadata);
    const files = item.files.map((file) => ({
      ...file,
      metadata: structuredClone(file.metadata),
      uuid: randomUUID(),
    }));
    return start({ ...item, metadata, files, number: item.number + 1, handle: undefined, granted: false });
  }

  function archive(item) {
    item.state = 'archived';
    item.handle = item.number > 1 ? `${versionsOf(item)[0].handle}.${item.number}` : `123456789/${item.id}`;
    item.metadata['dc.identifier.uri'] = values(
      ...texts(item.metadata, 'dc.identifier.uri'),
      `https://hdl.handle.net/${item.handle}`,
    );
    item.metadata['dc.date.accessioned'] = values(new Date().toISOString().replace(/\.\d+Z/, 'Z'));
  }

  function patch(item, { op, path, value }) {
    const [, , section, field, index, rest] = path.split('/');
    if (path === '/sections/license/granted') item.granted = value;
    else if (section === 'upload' && rest === 'accessConditions') item.files[index].accessConditions = value;
    else if (!FORMS[section] || index || !fieldsOf(section).some(({ name }) => name === field))
      throw refusal(422, 'Unprocessable or invalid entity');
    else if (op === 'remove') Reflect.deleteProperty(item.metadata, field);
    else item.metadata[field] = values(...value.map((each) => each.value.trim()));
  }

  function fileOf(call, forChange = false) {
    const item = visible(
      items.find(({ files }) => files.some(({ uuid }) => uuid === call.uuid)),
      call,
    );
    if (forChange && item.state !== 'workspace') throw refusal(403, 'Access is denied');
    return { item, file: item.files.find(({ uuid }) => uuid === call.uuid) };
  }

  function search(call) {
    const { query = '', configuration } = call.query;
    const terms = [...query.matchAll(/([\w.]+):"((?:[^"\\]|\\.)*)"/g)];
    const matches =
      (item) =>
      ([, field, phrase]) =>
        (field === 'search.resourceid' ? [item.uuid] : texts(item.metadata, field)).some((text) =>
          text.includes(phrase),
        );
    const inScope = (item) =>
      configuration === 'workspace'
        ? item.submitter === signedIn(call) && (item.state !== 'archived' || isNewest(item))
        : isNewest(item);
    const hits = items.filter(
      (item) =>
        inScope(item) &&
        item.indexed + standIn.lagMs <= Date.now() &&
        (terms.length === 0 || terms.some(matches(item))),
    );
    const objects = hits.map((item) => ({
      _embedded: { indexableObject: item.state === 'archived' ? showItem(item) : showSubmission(item) },
    }));
    return { _embedded: { searchResult: page('objects', objects, call) } };
  }

  function submissionBy(state) {
    return (call) => {
      const item = items.find((each) => each.uuid === call.query.uuid && each.state === state);
      return item ? showSubmission(visible(item, call)) : new Reply(204);
    };
  }

  const uriIn = ({ req, bytes }) =>
    req.headers['content-type'] === 'text/uri-list' ? bytes.toString().split('/').at(-1) : undefined;
  const mayVersion = (item, call) => standIn.versioning && item.submitter === call.person;
  const [WORKSPACE, ITEM] = [`${API}/submission/workspaceitems`, `${API}/core/items/:uuid`];
  const routes = {
    [`POST ${WORKSPACE}`]: (call) => {
      const collection = COLLECTIONS.find(({ uuid }) => uuid === call.query.owningCollection);
      if (!collection) throw refusal(403, 'Access is denied');
      const upload = call.json ? undefined : multipart(call);
      const created = showSubmission(
        start({
          collection,
          submitter: signedIn(call),
          files: upload ? [newFile(upload.name, upload.content)] : [],
        }),
      );
      return upload ? { _embedded: { workspaceitems: [created] } } : new Reply(201, created);
    },
    [`GET ${WORKSPACE}/search/findBySubmitter`]: (call) =>
      page(
        'workspaceitems',
        items
          .filter(({ state, submitter }) => state === 'workspace' && submitter === signedIn(call))
          .map(showSubmission),
        call,
      ),
    [`GET ${WORKSPACE}/search/item`]: submissionBy('workspace'),
    [`GET ${API}/workflow/workflowitems/search/item`]: submissionBy('workflow'),
    [`GET ${WORKSPACE}/:id`]: (call) => showSubmission(draftOf(call)),
    [`GET ${API}/:area/:list/:id/item`]: (call) =>
      showItem(
        visible(
          items.find(({ id, state }) => String(id) === call.id && call.list === `${state}items`),
          call,
        ),
      ),
    [`GET ${API}/:area/:list/:id/collection`]: (call) =>
      visible(
        items.find(({ id }) => String(id) === call.id),
        call,
      ).collection,
    [`PATCH ${WORKSPACE}/:id`]: (call) => (
      call.json.forEach((operation) => patch(draftOf(call), operation)),
      showSubmission(draftOf(call))
    ),
    [`POST ${WORKSPACE}/:id`]: (call) => {
      const { name, content } = multipart(call);
      draftOf(call).files.push(
        newFile(name, arrived(decodeURIComponent(name.split('/').at(-2) ?? name), content)),
      );
      return new Reply(201, showSubmission(draftOf(call)));
    },
    [`DELETE ${WORKSPACE}/:id`]: (call) => (items.splice(items.indexOf(draftOf(call)), 1), new Reply(204)),
    [`POST ${API}/workflow/workflowitems`]: (call) => {
      const item = items.find(
        ({ id, state, submitter }) =>
          String(id) === uriIn(call) && state === 'workspace' && submitter === signedIn(call),
      );
      if (!item || errorsOf(item).length > 0) throw refusal(422, 'Unprocessable or invalid entity');
      if (standIn.review)
        return new Reply(201, showSubmission(Object.assign(item, { state: 'workflow', id: ++lastId })));
      return (archive(item), new Reply(201));
    },
    [`GET ${ITEM}`]: (call) => showItem(itemOf(call)),
    [`GET ${ITEM}/owningCollection`]: (call) => itemOf(call).collection,
    [`GET ${ITEM}/submitter`]: (call) =>
      itemOf(call).submitter === call.person ? { uuid: call.person.uuid } : new Reply(204),
    [`GET ${ITEM}/identifiers`]: (call) => {
      const { handle } = itemOf(call);
      const doi = {
        identifierType: 'doi',
        value: `https://doi.org/10.5072/dspace-${handle?.split('/')[1]}`,
        identifierStatus: 'TO_BE_REGISTERED',
      };
      return {
        identifiers: handle
          ? [
              { identifierType: 'handle', value: handle, identifierStatus: null },
              ...(standIn.mintsDois ? [doi] : []),
            ]
          : [],
      };
    },
    [`GET ${ITEM}/version`]: (call) =>
      versionsOf(itemOf(call)).length > 1
        ? { id: itemOf(call).id, version: itemOf(call).number }
        : new Reply(204),
    [`GET ${ITEM}/bundles`]: (call) => {
      const { uuid } = itemOf(call);
      return page(
        'bundles',
        [
          {
            type: 'bundle',
            uuid,
            id: uuid,
            name: 'ORIGINAL',
            metadata: {},
            _links: { bitstreams: link(`/core/bundles/${uuid}/bitstreams`) },
          },
        ],
        call,
      );
    },
    [`GET ${API}/core/bundles/:uuid/bitstreams`]: (call) =>
      page('bitstreams', itemOf(call).files.map(showFile), call),
    [`GET ${API}/core/bitstreams/:uuid/content`]: (call) => {
      const { item, file } = fileOf(call);
      if (file.accessConditions?.length && item.submitter !== call.person)
        throw refusal(401, 'Authentication is required');
      return file.content;
    },
    [`PATCH ${API}/core/bitstreams/:uuid`]: (call) => {
      const { file } = fileOf(call, true);
      for (const { path, value } of call.json) file.metadata[path.split('/')[2]][0].value = value;
      return showFile(file);
    },
    [`DELETE ${API}/core/bitstreams/:uuid`]: (call) => {
      const { item, file } = fileOf(call, true);
      return (item.files.splice(item.files.indexOf(file), 1), new Reply(204));
    },
    [`GET ${API}/versioning/versions/:id/versionhistory`]: (call) => ({
      id: visible(
        items.find(({ id }) => String(id) === call.id),
        call,
      ).history,
    }),
    [`GET ${API}/versioning/versionhistories/:id/versions`]: (call) => {
      const versions = items.filter(({ history }) => String(history) === call.id).reverse();
      return page(
        'versions',
        versions.map((item) => ({
          id: item.id,
          version: item.number,
          _embedded: { item: maySee(item, call) ? showItem(item) : null },
        })),
        call,
      );
    },
    [`POST ${API}/versioning/versions`]: (call) => {
      const item = itemOf({ ...call, uuid: uriIn(call) });
      if (!mayVersion(item, call)) throw refusal(403, 'Access is denied');
      if (versionsOf(item).at(-1).state !== 'archived') throw refusal(422, 'Unprocessable or invalid entity');
      return new Reply(201, { id: nextVersion(versionsOf(item).at(-1)).id });
    },
    [`GET ${API}/authz/authorizations/search/object`]: (call) =>
      page(
        'authorizations',
        mayVersion(itemOf({ ...call, uuid: call.query.uri.split('/').at(-1) }), call) ? [{}] : [],
        call,
      ),
    [`GET ${API}/discover/search/objects`]: search,
    [`GET ${API}/pid/find`]: ({ query }) => {
      const item = items.find(
        ({ handle }) =>
          handle &&
          [`hdl:${handle}`, handle, `doi:10.5072/dspace-${handle.split('/')[1]}`].includes(query.id),
      );
      return item
        ? new Reply(302, undefined, { location: `${standIn.url}/core/items/${item.uuid}` })
        : refusal(404, 'Not found');
    },
  };

  const [token, otherToken] = PEOPLE.map(({ email, password }) => `${email}:${password}`);
  const standIn = {
    ...{ service: 'dspace', token, otherToken, requests: [], corrupt },
    config: { collection: 'Research data', 'grant-deposit-license': true },
    all: () => items,
    items: async () =>
      items
        .filter(({ number }) => number === 1)
        .map((first) => {
          const { metadata } = versionsOf(first).at(-1);
          const versions = versionsOf(first)
            .filter(({ state }) => state === 'archived')
            .map((item) => ({
              identifier: item.handle,
              // The stock form has no field for links, so they are lines of the description.
              links:
                texts(item.metadata, 'dc.description')
                  .join('\n')
                  .match(/\b(123456789|10\.\d+)\/[^\s)]+|https?:[^\s)]+/g)
                  ?.flatMap((each) => [each, each.replace(/^https:..(hdl.handle.net|doi.org)./, '')]) ?? [],
              files: item.files.map((file) => [texts(file.metadata, 'dc.title')[0], file.content]),
            }));
          return {
            id: first.uuid,
            kind: texts(metadata, 'dc.type')[0]?.toLowerCase(),
            title: texts(metadata, 'dc.title')[0],
            tags: texts(metadata, 'dc.subject'),
            versions,
          };
        }),
    async addByHand(id, path, content) {
      const next = nextVersion(versionsOf(items.find(({ uuid }) => uuid === id)).at(-1));
      next.files.push(newFile(path, content));
      archive(next);
    },
    setReview: async (on) => void (standIn.review = on),
    approve: async () => items.filter(({ state }) => state === 'workflow').forEach(archive),
    async reset() {
      [items, lastId] = [[], 100];
      Object.assign(standIn, {
        inject: undefined,
        review: false,
        versioning: true,
        mintsDois: false,
        isOld: false,
        lagMs: 0,
      });
      standIn.requests.length = 0;
      clear();
    },
    close: () => server.close(),
  };
  const stock = site(standIn);
  const classify = ({ method, url, headers }) => ({
    write: method !== 'GET' && !url.endsWith('/login'),
    transfer: url.endsWith('/content') || (/multipart/.test(headers['content-type']) && !url.includes('?')),
  });
  const server = await listen(
    serveWithFaults(standIn, classify, routed({ ...stock.routes, ...routes }, stock.before)),
  );
  await standIn.reset();
  return Object.assign(standIn, { url: `${server.origin}${API}`, expireLogins: stock.expireLogins });
}
