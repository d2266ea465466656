import { domainToASCII } from 'node:url';
import type { Path } from '../../../core/model/errors';
import { quote } from '../../../core/text/quote';
import { say, together } from '../../../core/text/sentence';
import { didYouMean } from '../../../core/text/suggestion';
import { placed, printPath, type Entries } from '../../../sources/yaml/places';
import { hostNameIn } from '../routes/hosts';
import { Pattern } from '../routes/pattern';
import { hides, type Access, type Route, type Source } from '../routes/route';
import type { Findings } from './findings';
import type { WrittenRoute } from './shape';

export function readRoutes(written: Entries<WrittenRoute>, findings: Findings): Route[] {
  const routes = new Map<Route, Path>();
  for (const [each, path] of placed(written, 'routes')) {
    const route = readRoute(each, path, findings);
    if (!route || findings.hasFaultWithin(path)) continue;
    const [earlier, place] = [...routes].find(([other]) => hides(other, route)) ?? [];
    if (earlier && place) {
      const message = say('gatewayFile.hiddenRoute', { first: printPath(place) });
      // It is a fault where callers would get in whom this route was written to keep out.
      const isHarmless = route.access === 'public' || (route.access === 'signed-in' && earlier.access !== 'public');
      findings[isHarmless ? 'warn' : 'refuse'](path, message);
    }
    routes.set(route, path);
  }
  return [...routes.keys()];
}

function readRoute(written: WrittenRoute, path: Path, findings: Findings): Route | undefined {
  const pattern = readPattern(written.path, [...path, 'path'], findings);
  const access = readAccess(written, pattern, path, findings);
  const methods =
    written.method === undefined
      ? undefined
      : new Set([written.method].flat().filter((method) => method !== undefined));
  if (methods?.has('HEAD') && !methods.has('GET') && !findings.hasFaultWithin([...path, 'method']))
    findings.refuse([...path, 'method'], say('gatewayFile.headAlone'));
  const host = written.host && readHost(written.host, [...path, 'host'], findings);
  return pattern && access && { pattern, methods, host, access };
}

function readPattern(text: string, path: Path, findings: Findings): Pattern | undefined {
  const read = Pattern.read(text);
  if (read instanceof Pattern) return read;
  findings.refuse(path, read);
  return undefined;
}

function readHost(text: string, path: Path, findings: Findings): string | undefined {
  const host = /:\d*$|[/\\?#]/.test(text) ? undefined : hostNameIn(domainToASCII(text));
  if (host === undefined) findings.refuse(path, say('gatewayFile.badHost', { host: quote(text) }));
  return host;
}

function readAccess(
  { access, role, context }: WrittenRoute,
  pattern: Pattern | undefined,
  path: Path,
  findings: Findings,
): Access | undefined {
  if (role === undefined) {
    // A role that was misshapen has been taken out, and has its fault already.
    if ((!access || context) && !findings.hasFaultWithin(path))
      findings.refuse(path, say(access ? 'gatewayFile.contextWithoutRole' : 'gatewayFile.accessOrRole'));
    return access;
  }
  if (access) findings.refuse(path, say('gatewayFile.accessOrRole'));
  findings.checkNames(path, role, context?.keys() ?? []);
  const sources: Source[] = [];
  for (const [dimension, text] of context ?? []) {
    const at = [...path, 'context', dimension];
    const [, part, name = ''] = /^(path|query)\.([^\s&=;#%+,]+)$/.exec(text) ?? [];
    if (part !== 'path' && part !== 'query') findings.refuse(at, say('gatewayFile.badSource', { found: quote(text) }));
    else if (part === 'path' && pattern && !pattern.names.includes(name))
      findings.refuse(
        at,
        together(say('gatewayFile.noParameter', { name: quote(name) }), didYouMean(name, pattern.names)),
      );
    else sources.push({ dimension, part, name });
  }
  return { role, sources };
}
