import { pino } from 'pino';

// Errors are cut down to three fields: drivers and HTTP clients hang row values and request bodies on theirs.
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return { message: String(error) };
  return { name: error.name, message: error.message, stack: error.stack };
}

export const log = pino({
  level: process.env.LOG_LEVEL || 'info',
  serializers: { err: describeError },
  redact: ['*.authorization', '*.cookie', '*.password', '*.token', '*.client_secret', '*.private_key_pem'],
});
