import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const text = (...path) => readFileSync(join(...path), 'utf8');

/** The standard wording of each licence that a package declares without shipping it. */
const STANDARD = {
  MIT: () => text(ROOT, 'LICENSE').replace(/^.*?(?=Permission is hereby)/s, ''),
  'Apache-2.0': () => text(ROOT, 'node_modules/typescript/LICENSE'),
};

/** The text of a package's licence and notices. */
export function licenceOf(folder) {
  const files = readdirSync(folder).filter((entry) => /^(licen[cs]e|copying|notice)/i.test(entry));
  if (files.length > 0) return files.map((file) => text(folder, file)).join('\n');
  const { name, license, author } = JSON.parse(text(folder, 'package.json'));
  if (!STANDARD[license]) throw new Error(`${name} has no licence file, and the text of ${license} is not at hand.`);
  const by = author ? `, by ${author.name ?? author},` : '';
  return `${name}${by} declares the licence ${license} and ships no text of it. The standard text is:\n\n${STANDARD[license]()}`;
}

/** The licences of the packages in a chunk of a bundle, as comments. */
export function licencesOf({ moduleIds }) {
  const folders = moduleIds.flatMap((id) => /^.*node_modules.((?:@[^\\/]+.)?[^\\/]+)/.exec(id)?.[0] ?? []);
  const notices = [...new Set(folders)].map(
    (folder) => `/*! Includes ${JSON.parse(text(folder, 'package.json')).name}.\n${licenceOf(folder)}\n*/`,
  );
  return notices.join('\n');
}
