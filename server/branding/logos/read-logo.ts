import sharp, { type Sharp } from 'sharp';
import { AppError, invalidField } from '@/server/errors';
import type { Logo } from '../brand';
import { MAX_LOGO_BYTES, MAX_LOGO_KB } from '../limits';
import { damaged, drawSvg } from './draw-svg';
import { readSvg } from './read-svg';
import { recogniseFormat } from './recognise';

const MAX_MEGAPIXELS = 40;
const DECODING_SECONDS = 10;
/** Enough for 8 by 4 cm at 300 dots an inch. */
const STORED_SIZE = { width: 960, height: 480 };
/** It goes with every mail. */
export const MAX_STORED_BYTES = 150 * 1024;

const refusal = (problem: string) => invalidField('file', problem);

async function openBitmap(bytes: Uint8Array) {
  const image = sharp(bytes, { failOn: 'error', autoOrient: true, limitInputPixels: false });
  const { width, height } = await image.metadata();
  if (width * height > MAX_MEGAPIXELS * 1e6)
    throw refusal(`This picture is ${width} by ${height} pixels. A logo can have ${MAX_MEGAPIXELS} million at most.`);
  return image.resize({ ...STORED_SIZE, fit: 'inside', withoutEnlargement: true });
}

/** Always plain 8-bit sRGB, with no interlacing and no metadata: PDF writers and mail programs trip over the rest. */
async function store(image: Sharp, wasJpeg: boolean): Promise<Logo> {
  const { data, info } = await image
    .timeout({ seconds: DECODING_SECONDS })
    .toColourspace('srgb')
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  const pixels = sharp(data, { raw: { width: info.width, height: info.height, channels: info.channels } });

  for (let width = info.width; ; width = Math.floor(width * 0.8)) {
    const sized = pixels.clone().resize({ width });
    const encoded = wasJpeg ? sized.jpeg({ quality: 90, chromaSubsampling: '4:4:4' }) : sized.png();
    const { data: bytes, info: stored } = await encoded.toBuffer({ resolveWithObject: true });
    if (bytes.length <= MAX_STORED_BYTES)
      return { contentType: wasJpeg ? 'image/jpeg' : 'image/png', bytes, width: stored.width, height: stored.height };
  }
}

/** Judges an upload by its content alone, and keeps nothing of it but its pixels. */
export async function readLogo(bytes: Uint8Array): Promise<Logo> {
  if (bytes.length === 0) throw refusal('This file is empty.');
  if (bytes.length > MAX_LOGO_BYTES)
    throw refusal(`This file is ${Math.ceil(bytes.length / 1024)} KB. A logo can be ${MAX_LOGO_KB} KB at most.`);

  const format = recogniseFormat(bytes);
  const svg = format ? null : readSvg(bytes);
  if (!svg && format !== 'PNG' && format !== 'JPEG')
    throw refusal(`A logo must be a PNG, JPEG or SVG file, and this is ${format ?? 'none of those'}.`);

  const bitmap = svg ? await drawSvg(svg, STORED_SIZE) : bytes;
  try {
    return await store(await openBitmap(bitmap), format === 'JPEG');
  } catch (error) {
    if (error instanceof AppError) throw error;
    throw damaged(format ?? 'SVG', error instanceof Error ? error.message : String(error));
  }
}
