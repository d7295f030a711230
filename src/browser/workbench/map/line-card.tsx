import type { JSX } from 'preact';
import { listOf } from '../../../messages/message.js';
import type { EditEntry, MapLine } from '../../../workbench/protocol.js';
import { Button, Heading, Toggle } from '../controls.js';
import { isLinear, pickFeature } from '../feature-picker.js';
import { TextBox } from '../forms/fields.js';
import { editOf, overAutomatic } from '../lines.js';
import { addEdit, codeFor, editPoints, featureCard, index, points, select } from '../selection.js';
import { send } from '../server.js';
import { state, update } from '../state.js';
import { say, words } from '../words.js';
import { Facts } from './facts.js';

/** The shots at the two ends of a side. A corner that was worked out is passed over. */
function endsOf({ points: vertices, closed }: MapLine, side: number): number[] {
  const isShot = (at: number): boolean => at >= 0;
  const ends = [
    vertices.slice(0, side + 1).findLast(isShot),
    [...vertices.slice(side + 1), ...(closed ? vertices : [])].find(isShot),
  ];
  return [...new Set(ends.filter((at) => at !== undefined))];
}

export function LineCard(): JSX.Element | null {
  const line = state.line && state.parts.lines?.[state.line.index];
  if (!line || !state.line) return null;
  const card = featureCard(line.feature);
  const shots = line.points.filter((at) => at >= 0);
  const ends = endsOf(line, state.line.side);
  const edit = editOf(line);
  const isLine = shots.length > 1;
  /** A line that the codes made is first written down as an edit. */
  const alter = (change: Partial<EditEntry>): void => {
    const drawn = {
      points: index().wordsFor(shots),
      code: card && codeFor(card),
      closed: line.closed || (card?.kind === 'area' ? false : undefined),
      ...overAutomatic(shots, card),
    };
    if (edit) void send({ kind: 'replace', edit, by: { ...edit, ...change } });
    else void addEdit({ do: 'line', ...drawn, label: line.label, ...change }, line.places, true);
  };
  const remove = (): void => {
    const ring = line.closed && shots.length > 2 ? [...shots, shots[0]] : shots;
    const sides = ring.slice(1).map((at, side) => ({ do: 'unjoin', points: index().wordsFor([ring[side], at]) }));
    void send(edit ? { kind: 'replace', edit } : { kind: 'add', edits: sides });
  };
  const names = (indices: number[]): string[] => indices.map((at) => points().name[at]);
  return (
    <section class="card inspector">
      <Heading title={card ? say(card.name) : words.toolLine()} close={() => update({ line: undefined })} />
      <Facts
        rows={[
          [words.name(), say(listOf(names(shots), 8))],
          [words.madeBy(), edit ? words.madeByEdit() : words.madeByCodes()],
        ]}
      />
      {isLine && (
        <>
          <TextBox
            label={words.lineLabel()}
            value={line.label ?? ''}
            set={(label) => alter({ label: label || undefined })}
          />
          <Toggle on={String(edit?.smooth) === 'true'} set={(smooth) => alter({ smooth: smooth || undefined })}>
            {words.curved()}
          </Toggle>
          {shots.length > 2 && !edit?.depth && (
            <Toggle on={line.closed} set={(closed) => alter({ closed, square: undefined })}>
              {words.isClosed()}
            </Toggle>
          )}
          <div class="actions">
            {ends.length === 2 && (
              <Button kind="wide" act={() => editPoints('unjoin', ends)}>
                {words.unjoin({ ends: names(ends).join('–') })}
              </Button>
            )}
            <Button
              act={() =>
                pickFeature({
                  title: words.whatIsIt(),
                  fits: isLinear,
                  take: (chosen) => alter({ code: codeFor(chosen) }),
                })
              }
            >
              {words.changeFeature()}
            </Button>
            {card?.sided && (
              <Button act={() => editPoints('flip', ends.length === 2 ? ends : shots.slice(0, 2))}>
                {words.flip()}
              </Button>
            )}
            <Button act={() => select(shots)}>{words.itsPoints()}</Button>
            <Button kind="danger" act={remove}>
              {words.removeLine()}
            </Button>
          </div>
        </>
      )}
    </section>
  );
}
