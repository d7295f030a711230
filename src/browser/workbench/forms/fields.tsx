import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { KeyPath, Value } from '../../../workbench/protocol.js';
import { Toggle } from '../controls.js';
import { unitName } from '../lengths.js';
import { save } from '../server.js';
import { state } from '../state.js';
import { plainTyping } from '../typed.js';

interface BoxProps {
  label: string;
  value: string;
  /** Shown while the box is empty. */
  usual?: string;
  set(text: string): unknown;
}

/** Tells of a new text when the user leaves it or presses Enter. What is being typed outlasts a redraw. */
export function TextBox({ label, value, usual, set, refused }: BoxProps & { refused?: boolean }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (input.current) input.current.value = value;
  }, [value]);
  return (
    <label class="field">
      <span>{label}</span>
      <input
        ref={input}
        placeholder={usual}
        // The browser tells of no change when the same text is tried again.
        onKeyDown={({ key, isComposing, currentTarget }) =>
          refused && key === 'Enter' && !isComposing && set(currentTarget.value.trim())
        }
        onChange={({ currentTarget }) => set(currentTarget.value.trim())}
      />
    </label>
  );
}

/** `choices` are values and their names. A value that is not among them is offered as it stands. */
export function Choice({ label, value, choices, set }: BoxProps & { choices: [string, string][] }): JSX.Element {
  const all = choices.some(([each]) => each === value) ? choices : [...choices, [value, value]];
  return (
    <label class="field">
      <span>{label}</span>
      <select value={value} onChange={({ currentTarget }) => set(currentTarget.value)}>
        {all.map(([each, name]) => (
          <option key={each} value={each}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

/** One key of the job in a form. It is a text box unless it has `choices` or a `kind`. */
export interface Field {
  /** With dots between its steps: `sections.interval`. */
  key: string;
  label(): string;
  /** What holds while the job says nothing. */
  usual?: string;
  /** The same for a job that is drawn in feet, where it differs. */
  inFeet?: string;
  choices?(): [string, string][];
  kind?: 'toggle' | 'list' | 'sentences';
  /** Whether it has no effect on the job as it stands, and so is not shown. */
  isIdle?(): boolean;
}

export function settingAt(path: KeyPath): Value | undefined {
  const step = (value: unknown, key: string | number): unknown =>
    typeof value === 'object' && value && Object.hasOwn(value, key)
      ? (value as Record<string, unknown>)[key]
      : undefined;
  return path.reduce(step, state.parts.job?.settings) as Value | undefined;
}

export function textOf(value: Value | undefined, between: string = ', '): string {
  if (Array.isArray(value)) return value.map((each) => textOf(each)).join(between);
  return typeof value === 'object' ? JSON.stringify(value) : String(value ?? '');
}

/** Saves its key as soon as it is changed. What the job would refuse is told under it. */
export function SettingField({ field }: { field: Field }): JSX.Element {
  const { key, label, choices, kind } = field;
  const usual = (unitName() === 'ft' && field.inFeet) || field.usual || '';
  const [error, setError] = useState('');
  const path = key.split('.');
  const value = textOf(settingAt(path), kind === 'sentences' ? ' | ' : undefined);
  const set = (next: Value | null): Promise<void> =>
    save({ kind: 'set', path, value: next }).then(
      () => setError(''),
      ({ message }) => setError(message.replace(/^\S+:\d+: /, '')),
    );
  const typed = (text: string): Value | null => {
    if (text === '') return null;
    if (kind === 'sentences') return text.split(/\s*[|｜]\s*/).filter(Boolean);
    return kind === 'list'
      ? plainTyping(text)
          .split(/[\s,、;]+/)
          .filter(Boolean)
      : text;
  };
  return (
    <div class={error ? 'invalid' : undefined}>
      {kind === 'toggle' ? (
        <Toggle on={/^(true|yes)$/i.test(value || usual)} set={set}>
          {label()}
        </Toggle>
      ) : choices ? (
        <Choice
          label={label()}
          value={value || usual}
          choices={choices()}
          set={(text) => set(text === 'false' ? false : typed(text))}
        />
      ) : (
        <TextBox label={label()} value={value} usual={usual} refused={error !== ''} set={(text) => set(typed(text))} />
      )}
      {error && (
        <p class="error" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}
