/** Actions are named `kind.verb`, but for these. Safe to import in the browser. */
const UNDOTTED: Record<string, string> = { report_delivery_failed: 'report.delivery_failed' };

/** A kind on its own has no verb. */
export function actionParts(action: string) {
  const [kind = '', verb] = (Object.hasOwn(UNDOTTED, action) ? String(UNDOTTED[action]) : action).split('.');
  return { kind, verb };
}

export const undottedActionsOf = (kind: string) =>
  Object.keys(UNDOTTED).filter((action) => actionParts(action).kind === kind);
