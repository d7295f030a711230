#!/usr/bin/env node
import module from 'node:module';

// From Node 22, compiled code is kept in the temporary folder for the next run. It must be asked for before the imports.
(module as { enableCompileCache?(): unknown }).enableCompileCache?.();
const { run } = await import('./run.js');

// A reader that has seen enough, such as `head`, closes the pipe; the work still finishes.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

// With all output written, this ends at once. Node would first take its heap apart, for a tenth of a second.
process.on('beforeExit', () => process.exit());

process.exitCode = await run(process.argv.slice(2), process);
