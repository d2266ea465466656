import { request } from '../../api/request';
import { LoginsDocument, type LoginSelection, type LoginsQuery } from '../../generated/operations';
import { csvOf, downloadCsv } from '../../ui/download';

const COLUMNS = ['time', 'login', 'event', 'method', 'succeeded', 'cause', 'address', 'userAgent', 'actor'] as const;

/** Every entry that the filters select, and not only the page that is shown. */
export async function exportLogins(where: LoginSelection) {
  const rows: (readonly string[])[] = [COLUMNS];
  let page: LoginsQuery['logins'] | undefined;
  do {
    page = (await request(LoginsDocument, { where, first: 500, after: page?.pageInfo.endCursor })).logins;
    rows.push(...page.nodes.map((entry) => COLUMNS.map((column) => String(entry[column] ?? ''))));
  } while (page.pageInfo.hasNextPage);
  downloadCsv('logins.csv', csvOf(rows));
}
