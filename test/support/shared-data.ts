import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const folder = resolve(process.env.TEST_DATA ?? resolve(__dirname, '../../../shared/data'));

/** The folder of public data sets, which are not part of the project. Undefined where it is absent. */
export const SHARED_DATA = existsSync(folder) ? folder : undefined;

export const describeWithData = (title, body) => (SHARED_DATA ? describe : describe.skip)(title, body);
