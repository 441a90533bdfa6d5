export const ENTRA_PROVIDER_ID = 'microsoft-entra-id';

/** The end of the redirect URI that the sign-in app is registered with. */
export const ENTRA_CALLBACK_PATH = `/api/auth/callback/${ENTRA_PROVIDER_ID}`;
