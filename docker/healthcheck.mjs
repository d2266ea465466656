// Succeeds while the gateway in this container can serve decisions.
const { VARCO_PORT, VARCO_TLS_CERT_FILE } = process.env;
const { get } = await import(VARCO_TLS_CERT_FILE ? 'node:https' : 'node:http');

// A certificate is for the public name, and this asks over loopback.
get({ host: '127.0.0.1', port: VARCO_PORT || 4000, path: '/readyz', rejectUnauthorized: false }, ({ statusCode }) =>
  process.exit(statusCode === 200 ? 0 : 1),
).on('error', () => process.exit(1));
