import { randomBytes } from 'node:crypto';
import iconv from 'iconv-lite';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { MAX_LOGO_BYTES } from '../limits';
import { drawSvg } from './draw-svg';
import { MAX_STORED_BYTES, readLogo } from './read-logo';

const RED = [255, 0, 0];
const picture = (width = 200, height = 100) => sharp({ create: { width, height, channels: 3, background: 'red' } });
const drawing = (inside = '<rect width="20" height="10" fill="red"/>') =>
  `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 20 10">${inside}</svg>`;

async function firstPixel(bytes: Uint8Array) {
  const logo = await readLogo(bytes);
  return [...(await sharp(logo.bytes).raw().toBuffer()).subarray(0, 3)];
}

describe('a picture', () => {
  test('keeps its format and size, and loses its metadata', async () => {
    const upload = await picture()
      .withExif({ IFD0: { Artist: 'Someone' } })
      .jpeg()
      .toBuffer();
    const logo = await readLogo(upload);
    expect(logo).toMatchObject({ contentType: 'image/jpeg', width: 200, height: 100 });
    expect(Buffer.from(logo.bytes).includes('Someone')).toBe(false);
  });

  test('is turned as its camera meant it', async () => {
    const upload = await picture().withMetadata({ orientation: 6 }).jpeg().toBuffer();
    expect(await readLogo(upload)).toMatchObject({ width: 100, height: 200 });
  });

  test.each([
    ['CMYK', () => picture().toColourspace('cmyk').jpeg()],
    ['progressive', () => picture().jpeg({ progressive: true })],
    ['interlaced', () => picture().png({ progressive: true })],
    ['of 16 bits', () => picture().toColourspace('rgb16').png()],
    ['with a palette', () => picture().png({ palette: true })],
    ['grey', () => picture().toColourspace('b-w').png()],
  ])('%s is stored as plain sRGB', async (_, make) => {
    const stored = await sharp((await readLogo(await make().toBuffer())).bytes).metadata();
    expect(stored).toMatchObject({ space: 'srgb', depth: 'uchar', isProgressive: false, isPalette: false, width: 200 });
  });

  test('keeps its transparency', async () => {
    const { bytes } = await readLogo(await picture().ensureAlpha(0.5).png().toBuffer());
    expect((await sharp(bytes).stats()).isOpaque).toBe(false);
  });

  test('shrinks until it is light enough for every mail', async () => {
    const noise = sharp(randomBytes(400 * 400 * 3), { raw: { width: 400, height: 400, channels: 3 } });
    const logo = await readLogo(await noise.png().toBuffer());
    expect(logo.bytes.length).toBeLessThanOrEqual(MAX_STORED_BYTES);
    expect(logo.width).toBe(logo.height);
  });
});

describe('a drawing', () => {
  test('becomes a PNG that is large enough for print', async () => {
    expect(await readLogo(Buffer.from(drawing()))).toMatchObject({ contentType: 'image/png', width: 960, height: 480 });
  });

  test('that would take hours is broken off', async () => {
    const filter = '<filter id="f"><feMorphology radius="0.3"/></filter>';
    const slow = drawing(filter + '<rect width="20" height="10" filter="url(#f)"/>'.repeat(5000));
    await expect(drawSvg(Buffer.from(slow), { width: 960, height: 480 }, 1)).rejects.toThrow('too complex to draw');
  });

  const DOCTYPE = '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">';
  test.each([
    ['with a class', Buffer.from(drawing('<style>.a{fill:red}</style><rect class="a" width="20" height="10"/>'))],
    ['with a script', Buffer.from(drawing('<script>alert(1)</script><rect width="20" height="10" fill="red"/>'))],
    [
      'with a long run of spaces',
      Buffer.from(drawing(`<rect width="20" height="10" fill="red" class="url(${' '.repeat(400_000)}#a)"/>`)),
    ],
    ['with a doctype', Buffer.from(`<?xml version="1.0"?>\r\n<!-- Generator -->\r\n${DOCTYPE}\r\n${drawing()}`)],
    ['with a byte order mark', Buffer.from(`\ufeff\n${drawing()}`)],
    ['in UTF-16', iconv.encode(`<?xml version="1.0" encoding="UTF-16"?>${drawing()}`, 'utf16')],
    [
      'in Latin-1',
      Buffer.from(
        `<?xml version="1.0" encoding="ISO-8859-1"?>${drawing().replace('<rect', '<title>é</title><rect')}`,
        'latin1',
      ),
    ],
  ])('%s is drawn', async (_, bytes) => {
    expect(await firstPixel(bytes)).toEqual(RED);
  });

  test.each([
    ['<image xlink:href="mark.png"/>', 'mark.png'],
    ['<use href="parts.svg#mark"/>', 'parts.svg#mark'],
    ['<style>@import url("fonts.css");</style>', 'fonts.css'],
    ['<rect fill="url(paint.svg#a)"/>', 'paint.svg#a'],
  ])('that needs another file is refused: %s', async (inside, named) => {
    await expect(readLogo(Buffer.from(drawing(inside)))).rejects.toThrow(`This SVG refers to "${named}"`);
  });
});

test.each([
  ['This file is empty.', async () => Buffer.alloc(0)],
  ['This file is 501 KB. A logo can be 500 KB at most.', async () => Buffer.alloc(MAX_LOGO_BYTES + 1)],
  ['and this is GIF.', () => picture().gif().toBuffer()],
  ['and this is WebP.', () => picture().webp().toBuffer()],
  ['and this is none of those.', async () => Buffer.from(`<html><body>${drawing()}</body></html>`)],
  ['This PNG file is damaged or incomplete.', async () => (await picture().png().toBuffer()).subarray(0, 120)],
  ['This SVG file is damaged or incomplete.', async () => Buffer.from(drawing('<g>'))],
  ['is 7000 by 7000 pixels.', () => picture(7000, 7000).png({ compressionLevel: 3 }).toColourspace('b-w').toBuffer()],
])('a refusal says: %s', async (message, make) => {
  await expect(readLogo(await make())).rejects.toThrow(message);
});
