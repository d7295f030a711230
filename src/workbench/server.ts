import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { commandTexts } from '../messages/commands.js';
import type { Language } from '../messages/message.js';
import { serverTexts } from '../messages/workbench.js';
import { InputError } from '../model/input-error.js';
import { problemOf } from './problem.js';
import { type Answer, json, routeFor } from './routes.js';
import type { Workbench } from './workbench.js';

const LOOPBACK = '127.0.0.1';

const HEADERS = {
  'Cache-Control': 'no-store',
  'X-Content-Type-Options': 'nosniff',
  'X-Frame-Options': 'DENY',
  'Referrer-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
};

function refusal(status: number): Answer {
  const { en, zh } = status === 403 ? serverTexts.forbidden() : serverTexts.notFound();
  return { status, type: 'text/plain; charset=utf-8', body: `${en}\n${zh}\n` };
}

/**
 * Serves a workbench to this machine alone. Every path begins with a random token, which other users of the machine
 * and other web sites cannot know, and a change must also come from the workbench's own page.
 */
export class WorkbenchServer {
  private readonly server: Server = createServer((request, response) => void this.respond(request, response));
  private readonly prefix: string = `/${randomBytes(16).toString('hex')}/`;

  /** `language` is the page's at first, unless the job has one of its own. */
  constructor(
    private readonly workbench: Workbench,
    private readonly language: Language,
  ) {}

  /** Port 0 takes a free one. Returns the page's address. */
  async listen(port: number): Promise<string> {
    try {
      await once(this.server.listen(port, LOOPBACK), 'listening');
    } catch (error) {
      throw new InputError(commandTexts.portTaken({ port, reason: String((error as NodeJS.ErrnoException).code) }));
    }
    return `http://${LOOPBACK}:${(this.server.address() as AddressInfo).port}${this.prefix}`;
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
    this.workbench.close();
  }

  private isAllowed({ method, url = '', headers: { host = '', origin } }: IncomingMessage): boolean {
    const [given, own] = [url.slice(0, this.prefix.length), this.prefix].map((text) => Buffer.from(text));
    if (given.length !== own.length || !timingSafeEqual(given, own)) return false;
    // A web site that points its own name at this address is another host.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host)) return false;
    return origin === `http://${host}` || (origin === undefined && method === 'GET');
  }

  private async answer(request: IncomingMessage, closed: AbortSignal): Promise<Answer> {
    if (!this.isAllowed(request)) return refusal(403);
    const [, path = '', search] = /^([^?]*)\??(.*)$/.exec((request.url as string).slice(this.prefix.length)) ?? [];
    const { workbench, language } = this;
    try {
      if (path !== '' && !path.startsWith('page.')) workbench.start();
      const asked = { workbench, language, request, path, query: new URLSearchParams(search), closed };
      return (await routeFor(request.method, path)?.(asked)) ?? refusal(404);
    } catch (error) {
      return { ...json(problemOf(error)), status: error instanceof InputError ? 400 : 500 };
    }
  }

  private async respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const closed = new AbortController();
    response.on('close', () => closed.abort());
    const { status = 200, type, body, headers } = await this.answer(request, closed.signal);
    response.writeHead(status, { ...HEADERS, 'Content-Type': type, ...headers }).end(body);
  }
}
