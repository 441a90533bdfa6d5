const SIGNATURES = {
  PNG: /^\x89PNG/,
  JPEG: /^\xff\xd8\xff/,
  GIF: /^GIF8/,
  WebP: /^RIFF.{4}WEBP/s,
  'HEIC or AVIF': /^.{4}ftyp/s,
  TIFF: /^(?:II\*|MM.\*)/s,
  BMP: /^BM/,
  PDF: /^%PDF/,
  EPS: /^(?:%!PS|\xc5\xd0\xd3\xc6)/,
};

/** By its first bytes. The formats that are not accepted are here so that a refusal can name them. */
export function recogniseFormat(bytes: Uint8Array) {
  const start = Buffer.from(bytes.subarray(0, 12)).toString('latin1');
  return Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
}
