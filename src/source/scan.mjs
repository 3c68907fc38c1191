/**
 * Looks for any of `needles` in bytes that come in pieces, also across the joins.
 * @param {readonly string[]} needles
 * @returns {(chunk: Buffer) => boolean}
 */
export function createScanner(needles) {
  const plain = needles.map((needle) => Buffer.from(needle));
  // Less its last byte, one form finds UTF-16 of either byte order.
  const wide = needles.map((needle) => Buffer.from(needle, 'utf16le').subarray(0, -1));
  const overlap = Math.max(0, ...wide.map((form) => form.length));
  let forms = plain;
  let tail = Buffer.alloc(0);
  return (chunk) => {
    if (overlap === 0) return false;
    if (tail.length === 0 && /^(fffe|feff|..00..00|00..00..)/.test(chunk.toString('hex', 0, 4))) {
      forms = [...plain, ...wide];
    }
    const join = Buffer.concat([tail, chunk.subarray(0, overlap)]);
    tail = Buffer.from((chunk.length >= overlap ? chunk : join).subarray(-overlap));
    return forms.some((form) => join.includes(form) || chunk.includes(form));
  };
}
