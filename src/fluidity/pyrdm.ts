import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { decodeText, type MetadataConfig, type Options } from '../library/index.js';

type Environment = NonNullable<Options['env']>;

/** Values by `section.key`, as Python's ConfigParser reads them: "#" inside a value is no comment. */
function readIni(file: string): Map<string, string> {
  const values = new Map<string, string>();
  let section = '';
  for (const line of existsSync(file) ? decodeText(readFileSync(file), file).split('\n') : []) {
    section = /^\s*\[(.+)\]/.exec(line)?.[1]?.trim() ?? section;
    const [, key, value] = /^\s*(\w+)\s*[=:](.*)$/.exec(line) ?? [];
    if (key && value?.trim()) values.set(`${section}.${key}`.toLowerCase(), value.trim());
  }
  return values;
}

/** What an existing `pyrdm.ini` has for a service. The environment's own tokens come first. */
export function fromPyrdm(
  service: string,
  env: Environment,
): { env: Environment; top: MetadataConfig; data: MetadataConfig } {
  const ini = readIni(join(env.XDG_CONFIG_HOME || join(env.HOME ?? homedir(), '.config'), 'pyrdm.ini'));
  const [user, password, name] = [
    ini.get('dspace.user_name'),
    ini.get('dspace.user_pass'),
    ini.get('general.name'),
  ];
  const tokens: Record<string, [string, string | undefined]> = {
    figshare: ['FIGSHARE_TOKEN', ini.get('figshare.token')],
    zenodo: ['ZENODO_TOKEN', ini.get('zenodo.access_token')],
    dspace: ['RDM_TOKEN', user && password && `${user}:${password}`],
  };
  const [variable, token] = tokens[service] ?? [];
  return {
    env: variable && !env[variable] ? { ...env, [variable]: token } : env,
    top: service === 'dspace' ? { collection: ini.get('dspace.collection_title') } : {},
    // On Figshare, PyRDM left the author to the account.
    data:
      name && /^(zenodo|dspace)/.test(service)
        ? { authors: { name, affiliation: ini.get('general.affiliation') } }
        : {},
  };
}
