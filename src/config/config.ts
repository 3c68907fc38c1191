/** What `rdm.yml` holds, with its keys spelt as they are there. */
export type Config = Record<string, unknown>;
