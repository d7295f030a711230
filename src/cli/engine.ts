import { setFlagsFromString } from 'node:v8';

/** Less inlining, and no guessing of which objects will last: each wrong guess throws compiled code away. */
const COMMON = '--max-inlined-bytecode-size-cumulative=100 --no-allocation-site-pretenuring';

/** How long a function runs before it is optimised. Work that is done once gains from waiting longer. */
type Thresholds = Record<'once' | 'often', string>;
/** By the version of V8, in Node 20 and Node 22. They were measured on those, and others may not know them. */
const THRESHOLDS: Record<string, Thresholds> = {
  '11.3': { once: '--interrupt-budget=500000', often: '--interrupt-budget=200000' },
  '12.4': { once: '--invocation-count-for-turbofan=12000', often: '' },
};

/**
 * Drafting runs many functions for a short while each, and optimising them all in full costs more than it saves.
 * Call this after the imports: once a flag has changed, Node compiles its own modules afresh.
 */
export function optimiseLess(work: keyof Thresholds = 'often'): void {
  const thresholds = THRESHOLDS[process.versions.v8.split('.', 2).join('.')];
  if (thresholds) setFlagsFromString(`${COMMON} ${thresholds[work]}`.trim());
}
