import type { IncomingMessage } from 'node:http';
import { extname, join } from 'node:path';
import { json as readJson } from 'node:stream/consumers';
import { readInput } from '../disk/files.js';
import type { Language } from '../messages/message.js';
import { serverTexts } from '../messages/workbench.js';
import { InputError } from '../model/input-error.js';
import { SCRIPT, STYLE } from './bundled.js';
import { checkedChange } from './changes.js';
import { picturesIn } from './job-files.js';
import { showOnDesktop } from './show-on-desktop.js';
import { keepUpload, refuseUpload } from './uploads.js';
import type { Workbench } from './workbench.js';

export interface Answer {
  status?: number;
  type: string;
  body: string | Uint8Array;
  headers?: Record<string, string>;
}

interface Asked {
  workbench: Workbench;
  language: Language;
  request: IncomingMessage;
  /** After the token. */
  path: string;
  query: URLSearchParams;
  closed: AbortSignal;
}

/** Gives nothing where there is no such thing. */
type Route = (asked: Asked) => Answer | undefined | Promise<Answer | undefined>;

const LARGEST_CHANGE = 8 * 2 ** 20;
/** A request for news is answered after this long even if there is none, so that no proxy or browser gives it up. */
const LONGEST_WAIT_MS = 25_000;

const PAGE_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'";
/** An SVG file may hold a script, which must not run with the workbench's token. */
const PICTURE_HEADERS = {
  'Content-Security-Policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
};

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.pdf': 'application/pdf',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
};

const typeOf = (name: string): string => TYPES[extname(name).toLowerCase()] ?? 'application/octet-stream';

export const json = (value: unknown): Answer => ({ type: 'application/json', body: JSON.stringify(value) });

/** Node reads no more than the stated length, so that is the only limit needed. A body without one is refused. */
function lengthOf({ headers }: IncomingMessage): number {
  if (headers['content-length'] === undefined) throw new InputError(serverTexts.badRequest());
  return Number(headers['content-length']);
}

async function bodyOf(request: IncomingMessage): Promise<Record<string, unknown>> {
  const body = lengthOf(request) <= LARGEST_CHANGE && (await readJson(request).catch(() => undefined));
  if (!body || typeof body !== 'object') throw new InputError(serverTexts.badRequest());
  return body as Record<string, unknown>;
}

function page({ workbench, language }: Asked): Answer {
  const { settings } = workbench.folder.read();
  const isChinese = (settings.language ?? (/\p{Script=Han}/u.test(String(settings.title)) ? 'zh' : language)) === 'zh';
  const body = `<!doctype html>
<html lang="${isChinese ? 'zh-CN' : 'en'}"><head><meta charset="utf-8"><title>stripmap</title>
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
<link rel="stylesheet" href="page.css"><script defer src="page.js"></script></head><body></body></html>`;
  return { type: TYPES['.html'], body, headers: { 'Content-Security-Policy': PAGE_POLICY } };
}

/** A request never makes a path: it only chooses among the files that were just written, or the folder's pictures. */
const ROUTES: Record<string, Route> = {
  'GET ': page,
  'GET page.js': () => ({ type: 'text/javascript; charset=utf-8', body: SCRIPT }),
  'GET page.css': () => ({ type: 'text/css; charset=utf-8', body: STYLE }),
  'GET news': async ({ workbench, query, closed }) => {
    const waited = new AbortController();
    const timer = setTimeout(() => waited.abort(), LONGEST_WAIT_MS).unref();
    closed.addEventListener('abort', () => waited.abort());
    const body = await workbench.board.news(Number(query.get('since')) || 0, waited.signal);
    clearTimeout(timer);
    return { type: 'application/json', body };
  },
  'GET files': async ({ workbench }) => json(await workbench.files()),
  'GET triangles': async ({ workbench }) => json(await workbench.desk.ask('edges')),
  'GET record': async ({ workbench, query }) => json(await workbench.desk.ask('records', Object.fromEntries(query))),
  'GET sheets': async ({ workbench }) => json(await workbench.desk.ask('sheetRows')),
  'GET sheet': async ({ workbench, query }) => {
    const body = await workbench.desk.ask('sheetSvg', query.get('name') ?? '');
    return body === undefined ? undefined : { type: TYPES['.svg'], body, headers: PICTURE_HEADERS };
  },
  'GET picture': ({ workbench: { folder }, query }) => {
    const name = picturesIn(folder.path).find((each) => each === query.get('name'));
    return name === undefined
      ? name
      : { type: typeOf(name), body: readInput(folder.pathOf(name)), headers: PICTURE_HEADERS };
  },
  'GET out/': ({ workbench: { written }, path }) => {
    const name = written?.files.find((each) => `out/${each.split('/').map(encodeURIComponent).join('/')}` === path);
    return written && name ? { type: typeOf(name), body: readInput(join(written.folder, name)) } : undefined;
  },
  'POST change': async ({ workbench, request }) => {
    const { change, base } = await bodyOf(request);
    return json(await workbench.change(checkedChange(change), base));
  },
  'POST upload': async ({ workbench, request, query }) => {
    const name = query.get('name') ?? '';
    refuseUpload(name, lengthOf(request));
    const kept = await keepUpload(workbench.folder, name, request);
    workbench.show();
    return json(kept);
  },
  'POST write': async ({ workbench, request }) => json(await workbench.write((await bodyOf(request)).force === true)),
  'POST show-folder': async ({ workbench: { written, folder } }) => {
    const path = written?.folder ?? folder.path;
    if (!(await showOnDesktop(path))) throw new InputError(serverTexts.cannotShow({ path }));
    return json(true);
  },
};

export function routeFor(method: string | undefined, path: string): Route | undefined {
  return ROUTES[`${method} ${path.replace(/\/.*/, '/')}`];
}
