const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 480;

interface Pixels {
  width: number;
  height: number;
  /** Four bytes a pixel. */
  data: Uint8Array;
}

async function decode(bytes: Buffer): Promise<Pixels | undefined> {
  if (bytes.toString('hex', 0, 3) === 'ffd8ff') {
    const { default: jpeg } = await import('jpeg-js');
    return jpeg.decode(bytes, { maxResolutionInMP: MOST_PIXELS / 1e6, maxMemoryUsageInMB: 256 });
  }
  // The decoder does not bound what an interlaced image inflates to.
  const isPlain = bytes.length > 28 && bytes[28] === 0;
  if (!isPlain || bytes.readUInt32BE(16) * bytes.readUInt32BE(20) > MOST_PIXELS) return undefined;
  return (await import('pngjs')).default.PNG.sync.read(bytes);
}

/** A small PNG of a PNG or JPEG. It is drawn afresh, so nothing but pixels carries over. */
export async function thumbnailOf(bytes: Buffer): Promise<Buffer | undefined> {
  const image = await decode(bytes);
  if (!image) return undefined;
  const { PNG } = (await import('pngjs')).default;
  const step = Math.ceil(Math.max(image.width, image.height) / LONGEST_SIDE);
  const small = new PNG({ width: Math.ceil(image.width / step), height: Math.ceil(image.height / step) });
  const [sums, counts] = [new Float64Array(small.data.length), new Uint32Array(small.data.length)];
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      const [from, to] = [
        (y * image.width + x) * 4,
        (Math.floor(y / step) * small.width + Math.floor(x / step)) * 4,
      ];
      for (let channel = 0; channel < 4; channel++) {
        sums[to + channel] = (sums[to + channel] ?? 0) + (image.data[from + channel] ?? 0);
        counts[to + channel] = (counts[to + channel] ?? 0) + 1;
      }
    }
  }
  small.data.set(sums.map((sum, at) => sum / (counts[at] || 1)));
  return PNG.sync.write(small);
}
