import type { JSX } from 'preact';
import { fileFormTexts } from '../../../messages/workbench-forms.js';
import { FILE_ROLES, type FileRow, type Role } from '../../../workbench/protocol.js';
import { Button, useAnswer } from '../controls.js';
import { Choice } from '../forms/fields.js';
import { send } from '../server.js';
import { state, update } from '../state.js';
import { DropZone } from '../upload.js';
import { problemText, say, spoken, words } from '../words.js';

const texts = spoken(fileFormTexts);

/** What a file may not say about itself. */
const READINGS: [key: 'axes' | 'angles' | 'units' | 'encoding', values: (keyof typeof texts)[]][] = [
  ['axes', ['north-east', 'east-north']],
  ['angles', ['dms', 'degrees', 'gon']],
  ['units', ['m', 'ft', 'us-ft']],
  ['encoding', ['utf-8', 'gbk', 'big5', 'windows-1252', 'windows-1251']],
];

/** A hint at a key of the job file, which the choices below stand for. */
const KEY_HINT =
  / \("\w+" changes that\)|（可用 \w+ 更改）| Set "axes" (if|to) .*|请将 axes .*|如有不符，请设置 axes。/;

function FileCard({ row: { file, role, remark, reading } }: { row: FileRow }): JSX.Element {
  const { checks, status } = state.parts;
  const isOwn = ({ source }: { source?: { file: string } }): boolean => source?.file === file.split(/[\\/]/).at(-1);
  const told = checks?.tasks.filter((task) => isOwn(task) && task.source?.line === undefined) ?? [];
  const problem = status?.problem && isOwn(status.problem) ? status.problem : undefined;
  const setRole = (to: string): unknown => send({ kind: 'role', file, from: role, to: (to || undefined) as Role });
  return (
    <li class={role ? 'file' : 'file unused'}>
      <b>{file}</b>
      {remark && <p class="quiet">{say(remark)}</p>}
      {problem && <p class="error">{problemText(problem)}</p>}
      {told.map(({ level, message }) => (
        <p key={message.en} class={level === 'info' ? 'quiet' : 'caution'}>
          {say(message).replace(KEY_HINT, '')}
        </p>
      ))}
      <Choice
        label={texts.usedAs()}
        value={role ?? ''}
        choices={[...FILE_ROLES.map((each): [string, string] => [each, texts[each]()]), ['', texts.unused()]]}
        set={setRole}
      />
      {role && (
        <details
          open={
            Object.keys(reading).length > 0 ||
            Boolean(problem) ||
            told.some(({ level }) => level !== 'info') ||
            undefined
          }
        >
          <summary>{texts.readOtherwise()}</summary>
          {READINGS.filter(([key]) => key !== 'angles' || role === 'observations').map(([key, values]) => (
            <Choice
              key={key}
              label={texts[key]()}
              value={String(reading[key] ?? '')}
              choices={[['', texts.asFound()], ...values.map((value): [string, string] => [value, texts[value]()])]}
              set={(value) => send({ kind: 'reading', file, role, key, value: value || null })}
            />
          ))}
        </details>
      )}
    </li>
  );
}

export function Files(): JSX.Element {
  const { job, codes, picture } = state.parts;
  const { answer: rows, error } = useAnswer<FileRow[]>('files', `${job?.revision} ${state.saving === 0}`);
  const next = codes?.some(({ known }) => !known) ? 'codes' : 'checks';
  return (
    <>
      {error && <p class="error">{error}</p>}
      <ul class="rows">
        {rows?.map((row) => (
          <FileCard key={`${row.role} ${row.file}`} row={row} />
        ))}
      </ul>
      <DropZone />
      {picture && (
        <Button kind="primary next" act={() => update({ panel: next })}>
          {words.nextStep({ step: words[`${next}Panel`]() })}
        </Button>
      )}
    </>
  );
}
