/** Rates are in bytes a second. */
export const LINK = { delayMs: 40, connection: 10e6, total: 80e6 };

export const TOKEN = 'bench-token-0123456789abcdef';
