import { EventEmitter, once } from 'node:events';

export function asJson(parts: Record<string, unknown>): Record<string, string> {
  return Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, JSON.stringify(part ?? null)]));
}

/** The parts that pages show, as JSON, each with the version at which it last changed. */
export class Board {
  version: number = 0;
  private readonly parts: Map<string, { json: string; version: number }> = new Map();
  private readonly changes: EventEmitter = new EventEmitter().setMaxListeners(0);

  put(parts: Record<string, unknown>): void {
    this.putJson(asJson(parts));
  }

  /** Sets some parts in one step. Those that `replaces` matches, and that are not among them, are taken away. */
  putJson(parts: Record<string, string>, replaces?: RegExp): void {
    const gone = [...this.parts.keys()].filter((name) => replaces?.test(name));
    const version = this.version + 1;
    for (const name of new Set([...gone, ...Object.keys(parts)])) {
      const json = parts[name] ?? 'null';
      if (json === this.parts.get(name)?.json) continue;
      this.parts.set(name, { json, version });
      this.version = version;
    }
    if (this.version === version) this.changes.emit('change');
  }

  /** The JSON of `News`. It waits until there is some, or until `stop`. */
  async news(since: number, stop: AbortSignal): Promise<string> {
    if (since === this.version) await once(this.changes, 'change', { signal: stop }).catch(() => {});
    const changed = [...this.parts].filter(([, { version }]) => version > since);
    const parts = changed.map(([name, { json }]) => `${JSON.stringify(name)}:${json}`);
    return `{"version":${this.version},"parts":{${parts.join()}}}`;
  }
}
