/** What a column can be, beside an attribute. `enabled` is the opposite of `blocked`. */
export const FIELDS = {
  login:
    'login, username, user, userid, uid, account, userprincipalname, upn, samaccountname, loginname, nome di accesso, nome utente, utente, utenza',
  name: 'name, fullname, displayname, cn, nome completo, nominativo, nome e cognome, cognome e nome, nome visualizzato',
  firstName: 'firstname, givenname, forename, nome',
  lastName: 'lastname, surname, familyname, sn, cognome',
  email: 'email, mail, emailaddress, posta elettronica, indirizzo email, indirizzo di posta elettronica',
  taxCode: 'taxcode, fiscalcode, codice fiscale, cod fiscale, cf',
  description: 'description, descrizione',
  validFrom:
    'validfrom, startdate, data inizio validita, data di inizio validita, inizio validita, data inizio, valido dal',
  validUntil:
    'validuntil, validto, enddate, expirydate, data fine validita, data di fine validita, fine validita, data fine, valido al, valido fino al, scadenza',
  blocked: 'blocked, disabled, suspended, block sign in, bloccato, disabilitato, sospeso',
  enabled: 'enabled, accountenabled, active, attivo, abilitato',
  service: 'service, service account, utenza di servizio',
  groups: 'groups, group, gruppi, gruppo',
  profiles: 'profiles, profile, profili, profilo',
  rule: 'rule, context rule, context, regola, regola di contesto, contesto',
} as const;

export type Field = keyof typeof FIELDS;

/** Without case, accents, spaces and punctuation. */
export const plainHeader = (header: string): string =>
  header
    .slice(0, 300)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

const BY_HEADER = new Map(
  Object.entries(FIELDS).flatMap(([field, headers]) =>
    headers.split(',').map((header) => [plainHeader(header), field as Field] as const),
  ),
);

/** A header without the notes of bulk templates, such as `User name [userPrincipalName] Required`, then each note. */
export function readingsOf(header: string): string[] {
  const short = header.slice(0, 300);
  const label = short.replace(/\[.*?\]|\(.*?\)|\b(required|obbligatorio)\s*$/gi, '');
  // Entra's "Block sign in [accountEnabled]" means what its label says, in whatever language the label is.
  const notes = Array.from(short.matchAll(/\[(.*?)\]/g), ([, note = '']) =>
    note === 'accountEnabled' ? 'blocked' : note,
  );
  return [...notes, label].map(plainHeader).filter(Boolean);
}

/** Google Workspace has no column of logins, since the address is one. */
export const isGoogleAddress = (header: string): boolean => plainHeader(header) === 'emailaddressrequired';

export function fieldOf(header: string): Field | undefined {
  if (plainHeader(header) === 'statusreadonly') return 'enabled'; // Google Workspace
  return readingsOf(header)
    .map((reading) => BY_HEADER.get(reading))
    .find(Boolean);
}

export const isPasswordHeader = (header: string): boolean =>
  /passw|pwd|passphrase|parolachiave|paroladordine|secret|^(pass|pw|psw|pin)$/.test(plainHeader(header));
