/** One text as people's editors save it. */
export function savedAs(text) {
  const wide = Buffer.from(`\ufeff${text.replace(/\r?\n/g, '\r\n')}`, 'utf16le');
  return {
    'UTF-8': Buffer.from(text),
    'UTF-8 with a BOM and CRLF': Buffer.from(`\ufeff${text.replace(/\r?\n/g, '\r\n')}`),
    'UTF-16LE': wide,
    'UTF-16BE': Buffer.from(wide).swap16(),
    ...(!/[\u0100-\uffff]/.test(text) && { 'Windows-1252': Buffer.from(text, 'latin1') }),
  };
}
