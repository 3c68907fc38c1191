import type { Api } from './api.js';
import type { Authors } from './authors.js';
import type { Vocabulary } from './vocabulary.js';

/** What the parts of the client share. */
export interface Site {
  api: Api;
  vocabulary: Vocabulary;
  authors: Authors;
}

export const privatePath = (id: number | string): string => `/account/articles/${id}`;
