import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { listOf } from '../../../messages/message.js';
import { type CodeRow, PLAIN_GROUND, type Value } from '../../../workbench/protocol.js';
import { Button, Toggle } from '../controls.js';
import { pickFeature, Sample } from '../feature-picker.js';
import { settingAt } from '../forms/fields.js';
import { points as allPoints, featureCard, placesOf, reveal, select } from '../selection.js';
import { send } from '../server.js';
import { state, update } from '../state.js';
import { say, words } from '../words.js';

type Meaning = Record<string, Value | undefined>;

function meaningOf({ key }: CodeRow): Meaning {
  const entry = key === undefined ? undefined : settingAt(['codes', key]);
  return typeof entry === 'string' ? { feature: entry } : ((entry ?? {}) as Meaning);
}

/** The entry is kept as short as it can be: a feature's name alone, or nothing at all. */
function setMeaning(row: CodeRow, change: Meaning): void {
  const entries = Object.entries({ ...meaningOf(row), ...change }).filter(([, value]) => value !== undefined);
  const plain = entries.map(([key, value]) => [key, value === 'true' || value === 'false' ? value === 'true' : value]);
  const value = entries.length === 1 && entries[0][0] === 'feature' ? entries[0][1] : Object.fromEntries(plain);
  void send({ kind: 'set', path: ['codes', row.key ?? row.code], value: entries.length > 0 ? value : null });
}

function Code({ row }: { row: CodeRow }): JSX.Element {
  const card = featureCard(row.feature);
  const { code, points, known, ground } = row;
  // A word such as MID means little without the rest of what was typed.
  const typed = [...new Set(points.map((at) => allPoints().code[at]))];
  const isAlone = typed.some((each) => each.toUpperCase() === code);
  const show = (): void => {
    select(points);
    reveal(placesOf(points));
  };
  const pick = (): void =>
    pickFeature({ title: words.whatIsCode({ code }), take: ({ id }) => setMeaning(row, { feature: id }) });
  return (
    <li
      class={known ? 'code' : 'code unknown'}
      onPointerEnter={() => update({ lit: points })}
      onFocusIn={() => update({ lit: points })}
    >
      <Button kind="plain name" title={words.selectShots()} act={show}>
        <b>{code}</b>
        <small>{points.length}</small>
      </Button>
      <Button kind="choice" title={words.whatIsCode({ code })} act={pick}>
        {card && <Sample card={card} />}
        <span>{card ? say(card.name) : known ? words.plainPoint() : words.chooseMeaning()}</span>
      </Button>
      <div class="switches">
        <Toggle on={ground} set={(on) => setMeaning(row, { ground: on })}>
          {words.isGround()}
        </Toggle>
        {card && row.joins !== undefined && (
          <Toggle on={row.joins} set={(on) => setMeaning(row, { join: on && undefined })}>
            {words.joins()}
          </Toggle>
        )}
      </div>
      {!isAlone && <small class="typed">{words.typedAs({ codes: listOf(typed, 3) })}</small>}
    </li>
  );
}

export function Codes(): JSX.Element {
  const all = state.parts.codes ?? [];
  // Codes without a meaning come first, and keep their places when they get one.
  const asked = useRef(new Set<string>()).current;
  for (const { code, known } of all) if (!known) asked.add(code);
  const rows = all.toSorted((a, b) => Number(asked.has(b.code)) - Number(asked.has(a.code)));
  const unknown = rows.filter(({ known }) => !known);
  const allPlain = (): unknown => {
    const own = settingAt(['codes']);
    const plain = Object.fromEntries(unknown.map(({ code, joins }) => [code, joins ? PLAIN_GROUND : {}]));
    return send({
      kind: 'set',
      path: ['codes'],
      value: { ...(typeof own === 'object' ? own : {}), ...plain } as Value,
    });
  };
  return (
    <>
      <p class="quiet">{rows.length > 0 ? words.codesHint() : words.noCodes()}</p>
      <ul class="rows" onPointerLeave={() => state.dialog || update({ lit: [] })}>
        {rows.map((row) => (
          <Code key={row.code} row={row} />
        ))}
      </ul>
      {unknown.length > 0 && (
        <Button kind="next in-sight" act={allPlain}>
          {words.restArePlain({ count: unknown.length })}
        </Button>
      )}
      <Button kind="primary next" act={() => update({ panel: 'checks', lit: [] })}>
        {words.nextStep({ step: words.checksPanel() })}
      </Button>
    </>
  );
}
