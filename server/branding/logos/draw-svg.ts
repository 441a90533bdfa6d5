import { execFile } from 'node:child_process';
import { invalidField } from '@/server/errors';

const DRAWING_SECONDS = 20;
const MAX_OUTPUT_BYTES = 8 * 1024 * 1024;
const DAMAGED = 65;

/** Text rather than a file, so that the web app's bundle holds it too. It finds sharp from the project's folder. */
const PROGRAM = `
  const sharp = require('sharp');
  require('node:stream/consumers').buffer(process.stdin)
    .then((svg) => sharp(svg, { limitInputPixels: false })
      .resize({ ...JSON.parse(process.argv[1]), fit: 'inside' }).png({ compressionLevel: 1 }).toBuffer())
    .then((png) => process.stdout.write(png), (error) => {
      process.stdout.write(error.message);
      process.exitCode = ${DAMAGED};
    });`;

export const damaged = (format: string, cause: string) =>
  invalidField(
    'file',
    `This ${format} file is damaged or incomplete. Export it again. (${cause.split('\n', 1)[0]?.slice(0, 200)})`,
  );

/**
 * A PNG that fits `size`, whatever size the drawing claims. It is made in a process of its own, because sharp's
 * time-out cannot interrupt an SVG's filters, and a few lines of those keep one of Node's four threads for hours.
 */
export const drawSvg = (svg: Buffer, size: { width: number; height: number }, seconds = DRAWING_SECONDS) =>
  new Promise<Buffer>((resolve, reject) => {
    const child = execFile(
      process.execPath,
      ['--eval', PROGRAM, JSON.stringify(size)],
      {
        env: { ...process.env, NODE_OPTIONS: '' },
        encoding: 'buffer',
        maxBuffer: MAX_OUTPUT_BYTES,
        timeout: seconds * 1000,
        killSignal: 'SIGKILL',
      },
      (error, output) => {
        if (!error) resolve(output);
        else if (error.code === DAMAGED) reject(damaged('SVG', output.toString()));
        else if (error.signal) reject(invalidField('file', 'This SVG is too complex to draw. Export it as a PNG.'));
        else reject(error);
      },
    );
    // A process that ends before it has read everything is answered for above.
    child.stdin?.on('error', () => {}).end(svg);
  });
