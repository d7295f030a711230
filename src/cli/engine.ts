import { setFlagsFromString } from 'node:v8';

/** Less inlining, and no guessing of which objects will last: each wrong guess throws compiled code away. */
const COMMON = '--max-inlined-bytecode-size-cumulative=100 --no-allocation-site-pretenuring';
/** By the version of V8, in Node 20 and Node 22. They were measured on those, and others may not know them. */
const FLAGS: Record<string, string> = {
  '11.3': `${COMMON} --interrupt-budget=500000`,
  '12.4': `${COMMON} --invocation-count-for-turbofan=12000`,
};

/**
 * Drafting runs many functions for a short while each, and optimising them all in full costs more than it saves.
 * Call this after the imports: once a flag has changed, Node compiles its own modules afresh.
 */
export function optimiseLess(): void {
  const flags = FLAGS[process.versions.v8.split('.', 2).join('.')];
  if (flags) setFlagsFromString(flags);
}
