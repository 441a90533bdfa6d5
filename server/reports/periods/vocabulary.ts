/** Safe to import in the browser. */

export const PERIOD_GROUPS = {
  rolling: [
    'yesterday',
    'last_7_days',
    'last_14_days',
    'last_30_days',
    'last_90_days',
    'last_6_months',
    'last_12_months',
  ],
  completed: ['last_week', 'previous_month', 'last_quarter', 'previous_year'],
  running: ['current_week', 'current_month', 'current_quarter', 'current_year'],
} as const;

export const RELATIVE_PERIODS = [
  ...PERIOD_GROUPS.rolling,
  ...PERIOD_GROUPS.completed,
  ...PERIOD_GROUPS.running,
] as const;
export type RelativePeriod = (typeof RELATIVE_PERIODS)[number];
