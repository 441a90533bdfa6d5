import { parentPort, workerData } from 'node:worker_threads';
import { drawPdf } from './draw-pdf';
import type { PdfOrder } from './render-pdf';

parentPort?.postMessage(await drawPdf(workerData as PdfOrder));
