export async function register() {
  if (process.env.NEXT_RUNTIME !== 'nodejs') return;
  const { notePeerAddresses } = await import('./server/rate-limits/client-address');
  notePeerAddresses();
}
