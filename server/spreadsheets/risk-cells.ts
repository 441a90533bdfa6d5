import type { Risk } from '../scans/vocabulary';
import type { Tone } from './sheet';

export const RISK_CELLS: Record<Risk, { text: string; tone: Tone }> = {
  critical: { text: 'Critical', tone: 'red' },
  high: { text: 'High', tone: 'orange' },
  medium: { text: 'Medium', tone: 'amber' },
  low: { text: 'Low', tone: 'green' },
};
