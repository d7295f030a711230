import { posix } from 'node:path';
import { jobTexts } from '../messages/job.js';
import type { Language } from '../messages/message.js';
import type { Notice, Source } from '../messages/notice.js';
import { InputError } from '../model/input-error.js';
import { checkYaml, parseYaml, sourceOfKey, type YamlFile } from '../template/checked-yaml.js';
import { hasWorks } from './design-schema.js';
import { withLengthsInMetres } from './drawing-lengths.js';
import { JOB_KEY_HINTS } from './key-hints.js';
import { type JobSettings, jobSchema } from './schema.js';
import { settingsText } from './settings-text.js';
import { withSpokenValues } from './spoken-values.js';

export const JOB_FILE = 'job.yaml';

/** What to do, and with which files. Nothing has been read yet but the job file. */
export interface Job {
  /** Lengths are metres here, whatever they were typed in. */
  settings: JobSettings;
  title: string;
  language: Language;
  /** Data files that were named in place of a job file. Their content says what each is for. */
  dataFiles: string[];
  /** Where a key of the job file was written. */
  sourceOf(key: readonly PropertyKey[]): Source | undefined;
  notices: Notice[];
}

/** Settings that the command line or a program puts before the job file's. */
export type Overrides = Pick<
  JobSettings,
  'language' | 'angles' | 'axes' | 'units' | 'encoding' | 'instrument' | 'sdRefraction'
>;

function languageOfText(text: string): Language {
  return /\p{Script=Han}/u.test(text) ? 'zh' : 'en';
}

function given<Values extends object>(values: Values | undefined): Partial<Values> {
  return Object.fromEntries(Object.entries(values ?? {}).filter(([, value]) => value !== undefined)) as Partial<Values>;
}

function completed(job: Omit<Job, 'title' | 'language'>, overrides: Overrides): Job {
  const settings = {
    ...withLengthsInMetres(job.settings),
    ...given(overrides),
    instrument: { ...job.settings.instrument, ...given(overrides.instrument) },
  };
  const firstFile =
    (settings.observations ?? settings.points ?? settings.control)?.[0]?.file ??
    (settings.centreline || [])[0]?.file ??
    job.dataFiles[0];
  const title = settings.title ?? posix.parse(firstFile.replaceAll('\\', '/')).name;
  return { ...job, settings, title, language: settings.language ?? languageOfText(title) };
}

function checkedJob(yaml: YamlFile, notices: Notice[], overrides: Overrides): Job {
  const settings = checkYaml([{ ...yaml, data: withSpokenValues(yaml.data) }], jobSchema, JOB_KEY_HINTS);
  const route = (hasWorks(settings) && settings.centreline) || undefined;
  if (![settings.control, settings.observations, settings.points, route].some((entries) => entries?.length)) {
    throw new InputError(jobTexts.noDataFile(), { file: yaml.file });
  }
  return completed({ settings, dataFiles: [], sourceOf: (key) => sourceOfKey([yaml], key), notices }, overrides);
}

/** The job in a job file's bytes. `file` is only its name in messages. */
export function parseJob(file: string, bytes: Uint8Array, overrides: Overrides = {}): Job {
  const { text, notices } = settingsText(file, bytes);
  return checkedJob(parseYaml(file, text, { keepSpelling: true }), notices, overrides);
}

/** The language that a job file asks for, found without parsing it, so that a fault in it can be told in that one. */
export function statedLanguage(file: string, bytes: Uint8Array): Language | undefined {
  const [, word] = /^language: *["']?([^\s"'#]+)/m.exec(settingsText(file, bytes).text) ?? [];
  const { language } = withSpokenValues({ language: word });
  return language === 'zh' || language === 'en' ? language : undefined;
}

/** The job whose keys a program gives as an object. */
export function jobOfSettings(data: Record<string, unknown>, overrides: Overrides = {}): Job {
  return checkedJob({ file: 'settings', data, find: () => ({ depth: 0 }) }, [], overrides);
}

/** The job of drawing some data files with the defaults. */
export function jobOfFiles(paths: readonly string[], overrides: Overrides = {}): Job {
  return completed({ settings: {}, dataFiles: [...paths], sourceOf: () => undefined, notices: [] }, overrides);
}
