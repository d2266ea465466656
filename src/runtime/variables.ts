import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { IANAZone } from 'luxon';
import { z } from 'zod';
import { isProtectedUrl } from '../core/model/addresses';
import { parseDn } from '../core/model/distinguished-names';
import { MAX_RULE_DEPTH, MAX_RULE_LENGTH } from '../core/rules/parse';

export interface Variable<T> {
  readonly name: string;
  readonly meaning: string;
  /** As it would be typed. Without one, the setting is optional. */
  readonly fallback?: string;
  /** It may also be read from the file that `<name>_FILE` names, and is never repeated in a message. */
  readonly secret?: true;
  /** A value of this form was set by another program, for its own ends, and counts as unset. */
  readonly foreign?: RegExp;
  readonly shape: z.ZodType<T, string | undefined>;
}

const wholeNumber = (least: number, most: number) => {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(least, error).max(most, error));
};

const oneOf = <T extends string>(...choices: [T, ...T[]]) => z.enum(choices, `must be one of ${choices.join(', ')}`);

const listOf = (isGood: (item: string) => boolean, expected: string) =>
  z
    .string()
    .optional()
    .transform((text) => text?.split(/[\s,]+/).filter(Boolean) ?? [])
    .refine((items) => items.every(isGood), `must list ${expected}`);

const protectedUrl = z.string().refine(isProtectedUrl, 'must be an https:// address, or an http:// one on loopback');

const optionalText = (name: string, meaning: string) => ({ name, meaning, shape: z.string().optional() });

const limit = (name: string, fallback: number, meaning: string, most = 2 ** 31 - 1) => ({
  name,
  meaning,
  fallback: String(fallback),
  shape: wholeNumber(1, most),
});

/** What the environment can set. docs/configuration.md is generated from this. */
export const VARIABLES = {
  databaseUrl: {
    name: 'VARCO_DATABASE_URL',
    meaning: '`sqlite:PATH`, or `mysql://user:password@host:port/database` for MySQL and MariaDB.',
    fallback: 'sqlite:./varco.db',
    secret: true,
    shape: z.string(),
  },
  databaseCaFile: optionalText(
    'VARCO_DATABASE_CA_FILE',
    "The authority of the MySQL server's certificate, as PEM. With it, the connection must be TLS.",
  ),
  databasePublicKeyFile: optionalText(
    'VARCO_DATABASE_PUBLIC_KEY_FILE',
    "A copy of the MySQL server's `public_key.pem`, which protects the password where there is no TLS. MariaDB and loopback need none.",
  ),
  databaseTimeoutSeconds: limit(
    'VARCO_DATABASE_TIMEOUT_SECONDS',
    2,
    'How long a decision waits for an answer of the database before it fails.',
    600,
  ),
  graceSeconds: {
    name: 'VARCO_DATABASE_GRACE_SECONDS',
    meaning:
      'For how long decisions come from the last known policy while the database does not answer. See [operations](operations.md#when-the-database-fails).',
    fallback: '0',
    shape: wholeNumber(0, 86_400),
  },
  adminKey: {
    ...optionalText(
      'VARCO_ADMIN_KEY',
      "The first administrator's API key, such as `openssl rand -hex 32` prints. See [operations](operations.md#starting-with-a-known-key).",
    ),
    secret: true,
  },
  host: { name: 'VARCO_HOST', meaning: 'The address to listen on.', fallback: '127.0.0.1', shape: z.string() },
  port: {
    name: 'VARCO_PORT',
    meaning:
      'The port to listen on. 0 takes a free one. The `tcp://…` that Kubernetes sets for a service named `varco` counts as unset.',
    fallback: '4000',
    foreign: /^(tcp|udp|sctp):\/\/\S+:\d+$/,
    shape: wholeNumber(0, 65535),
  },
  publicUrl: {
    name: 'VARCO_PUBLIC_URL',
    meaning: "Where callers reach the gateway. Built from host and port if unset, never from a request's headers.",
    shape: z
      .url({ protocol: /^https?$/, error: 'must be an http:// or https:// address' })
      .transform((url) => url.replace(/\/+$/, ''))
      .optional(),
  },
  timeZone: {
    name: 'VARCO_TIME_ZONE',
    meaning: "The zone in which a bare date is a day. Never the machine's, so that all nodes agree.",
    fallback: 'UTC',
    shape: z.string().refine((zone) => IANAZone.isValidZone(zone), 'must be a time zone such as Europe/Rome'),
  },
  logLevel: {
    name: 'VARCO_LOG_LEVEL',
    meaning: 'How much the JSON log on standard error says: `debug`, `info`, `warn`, `error` or `silent`.',
    fallback: 'info',
    shape: oneOf('debug', 'info', 'warn', 'error', 'silent'),
  },
  decisionLog: {
    name: 'VARCO_DECISION_LOG',
    meaning: 'Which decisions go into that log, whatever its level: `none`, `refused` or `all`.',
    fallback: 'none',
    shape: oneOf('none', 'refused', 'all'),
  },
  tlsCertificateFile: optionalText(
    'VARCO_TLS_CERT_FILE',
    'A PEM certificate chain. With it, the gateway speaks HTTPS.',
  ),
  tlsKeyFile: optionalText('VARCO_TLS_KEY_FILE', "That certificate's private key, as PEM."),
  trustedProxies: {
    name: 'VARCO_TRUSTED_PROXIES',
    meaning: 'Addresses or CIDR ranges, with commas between, whose `X-Forwarded-For` counts.',
    shape: listOf((item) => isIP(item) !== 0 || ipaddr.isValidCIDR(item), 'addresses or ranges such as 10.0.0.0/8'),
  },
  corsOrigins: {
    name: 'VARCO_CORS_ORIGINS',
    meaning: 'Origins, with commas between, whose pages may call the gateway.',
    shape: listOf(
      (item) => URL.parse(item)?.origin === item && item !== 'null',
      'origins such as https://app.example.org',
    ),
  },
  oidcIssuer: {
    name: 'VARCO_OIDC_ISSUER',
    meaning: "The `iss` of your sign-on's access tokens. Setting it turns them on, and requires the next two.",
    shape: protectedUrl.optional(),
  },
  oidcAudience: optionalText('VARCO_OIDC_AUDIENCE', 'The `aud` that they must have.'),
  oidcAlgorithms: {
    name: 'VARCO_OIDC_ALGORITHMS',
    meaning: 'The signature algorithms accepted, with commas between, such as `RS256`.',
    shape: listOf(
      (item) => /^((RS|PS|ES)(256|384|512)|EdDSA|Ed25519)$/.test(item),
      'public-key algorithms such as RS256',
    ),
  },
  oidcLoginClaim: {
    name: 'VARCO_OIDC_LOGIN_CLAIM',
    meaning: 'The claim that holds the login. Users must not be able to choose its value.',
    fallback: 'sub',
    shape: z.string(),
  },
  oidcBindingClaim: {
    name: 'VARCO_OIDC_BINDING_CLAIM',
    meaning: "The claim with a person's lasting id, which never passes to another. For Okta it is `uid`.",
    fallback: 'sub',
    shape: z.string(),
  },
  oidcFormerBindingClaim: optionalText(
    'VARCO_OIDC_FORMER_BINDING_CLAIM',
    'The claim by which users were bound before. See [signing in](signing-in.md#changing-the-binding-claim).',
  ),
  oidcJwksUrl: {
    name: 'VARCO_OIDC_JWKS_URL',
    meaning: "The provider's keys. Found through the issuer's discovery document if unset.",
    shape: protectedUrl.optional(),
  },
  ldapUrls: {
    name: 'VARCO_LDAP_URL',
    meaning: 'The directory, as `ldaps://host` or `ldap://host`. Further servers, with commas between, are fallbacks.',
    shape: listOf(
      (item) => /^ldaps?:\/\/[^/@?]+\/?$/.test(item) && URL.canParse(item),
      'addresses such as ldaps://ldap.example.org',
    ),
  },
  ldapBaseDn: {
    name: 'VARCO_LDAP_BASE_DN',
    meaning: 'The part of it that holds users and groups.',
    shape: z
      .string()
      .refine((dn) => !!parseDn(dn), 'must be a DN such as dc=example,dc=org')
      .optional(),
  },
  ldapBindDn: optionalText('VARCO_LDAP_BIND_DN', 'The account that reads it. Anonymous if unset.'),
  ldapBindPassword: { ...optionalText('VARCO_LDAP_BIND_PASSWORD', "That account's password."), secret: true },
  ldapStartTls: {
    name: 'VARCO_LDAP_START_TLS',
    meaning:
      'Whether `ldap://` is encrypted with StartTLS. If unset it is, except on loopback. `false` asks for plain text.',
    shape: oneOf('true', 'false')
      .transform((text) => text === 'true')
      .optional(),
  },
  ldapCaFile: optionalText(
    'VARCO_LDAP_CA_FILE',
    "The authority of the directory's certificate, as PEM, if it is a private one.",
  ),
  ldapTimeoutSeconds: limit(
    'VARCO_LDAP_TIMEOUT_SECONDS',
    15,
    'How long a connection, a bind or a page of a search may take.',
    3600,
  ),
  gatewayFile: optionalText(
    'VARCO_GATEWAY_FILE',
    'The file of [guarded services](gateway.md) and of the routes for [reverse proxies](forward-auth.md).',
  ),
  serviceTimeoutSeconds: limit(
    'VARCO_SERVICE_TIMEOUT_SECONDS',
    10,
    'How long a guarded service may take over a whole reply.',
    3600,
  ),
  maxServiceReplyBytes: limit(
    'VARCO_MAX_SERVICE_REPLY_BYTES',
    8 * 2 ** 20,
    'The size of its largest reply or event.',
    256 * 2 ** 20,
  ),
  maxServiceRequests: limit(
    'VARCO_MAX_SERVICE_REQUESTS',
    1000,
    'The most requests that wait for one service, on each node.',
  ),
  maxBodyBytes: limit('VARCO_MAX_BODY_BYTES', 32 * 2 ** 20, 'The size of the largest request.'),
  maxTokens: limit('VARCO_MAX_QUERY_TOKENS', 100_000, 'The most lexical tokens in a GraphQL document.'),
  maxFields: limit('VARCO_MAX_FIELDS', 10_000, 'The most fields in one, with its fragments expanded.'),
  maxDepth: limit('VARCO_MAX_DEPTH', 25, 'How deep its selections, and the JSON of its variables, may nest.', 200),
  maxAliases: limit('VARCO_MAX_ALIASES', 1000, 'The most aliases in one.'),
  maxChecks: limit('VARCO_MAX_CHECKS', 5000, 'The most requests in one `checks`.'),
  maxBatchOperations: limit('VARCO_MAX_BATCH_OPERATIONS', 100, 'The most operations in one HTTP batch.'),
  maxPageSize: limit('VARCO_MAX_PAGE_SIZE', 1000, 'The largest `first` of a page.'),
  maxPageProduct: limit('VARCO_MAX_PAGE_PRODUCT', 1e10, 'The largest product of the sizes of nested pages.', 1e15),
  maxReplyItems: limit('VARCO_MAX_REPLY_ITEMS', 200_000, 'The most items that the lists of one reply really hold.'),
  maxContextLength: limit('VARCO_MAX_CONTEXT_LENGTH', 10_000, "The most characters in a context's keys and values."),
  maxRuleLength: limit(
    'VARCO_MAX_RULE_LENGTH',
    MAX_RULE_LENGTH,
    'The longest rule. It can only be lowered.',
    MAX_RULE_LENGTH,
  ),
  maxRuleDepth: limit(
    'VARCO_MAX_RULE_DEPTH',
    MAX_RULE_DEPTH,
    'How deep a rule may nest. It can only be lowered.',
    MAX_RULE_DEPTH,
  ),
  maxFileBytes: limit('VARCO_MAX_FILE_BYTES', 100 * 2 ** 20, 'The size of the largest policy or import file.'),
  maxUnpackedBytes: limit('VARCO_MAX_UNPACKED_BYTES', 300 * 2 ** 20, 'What an XLSX file may unpack to.'),
  maxImportRows: limit('VARCO_MAX_IMPORT_ROWS', 250_000, 'The most rows in an import.'),
  maxStreams: limit('VARCO_MAX_STREAMS', 10_000, 'The most subscriptions open on one node.'),
  maxSockets: limit('VARCO_MAX_SOCKETS', 10_000, 'The most WebSockets open on one node.'),
  maxSocketOperations: limit('VARCO_MAX_SOCKET_OPERATIONS', 100, 'The most operations under way on one of them.'),
  maxFailedSignIns: limit('VARCO_MAX_FAILED_SIGN_INS', 60, 'Failed sign-ins a minute from one address, on each node.'),
} as const satisfies Record<string, Variable<unknown>>;

/** Read only by a command that goes through a gateway, since other programs use the same names. */
export const REMOTE_VARIABLES = {
  url: optionalText('VARCO_URL', 'The [running gateway](remote.md) that commands go through.'),
  key: { ...optionalText('VARCO_KEY', 'The API key that they use there.'), secret: true },
  timeoutSeconds: limit('VARCO_REMOTE_TIMEOUT_SECONDS', 300, 'How long they wait for its answer.', 86_400),
} as const satisfies Record<string, Variable<unknown>>;

export const SET_TOGETHER: Variable<unknown>[][] = [
  [VARIABLES.tlsCertificateFile, VARIABLES.tlsKeyFile],
  [VARIABLES.ldapUrls, VARIABLES.ldapBaseDn],
  [VARIABLES.ldapBindDn, VARIABLES.ldapBindPassword],
  [VARIABLES.oidcIssuer, VARIABLES.oidcAudience, VARIABLES.oidcAlgorithms],
];
