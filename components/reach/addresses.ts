export const accessAddress = (customerId: string, question: { user: string } | { object: string }) =>
  `/customers/${customerId}/access?${new URLSearchParams(question)}`;

export const linkAddress = (customerId: string, linkId: string) => `/customers/${customerId}/links?link=${linkId}`;
