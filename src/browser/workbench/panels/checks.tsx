import type { JSX } from 'preact';
import { sourceText } from '../../../messages/notice.js';
import type { Remedy, Task } from '../../../workbench/protocol.js';
import { Button } from '../controls.js';
import { correct } from '../forms/correction.js';
import { focusCommand } from '../keys.js';
import { goTo, index, placesOf, select } from '../selection.js';
import { send } from '../server.js';
import { isBusy, state, update } from '../state.js';
import { chooseTool } from '../tools.js';
import { say, words } from '../words.js';

/** A task with no more points than this has a button for each. */
const MOST_CHIPS = 60;

function apply(remedy: Remedy, { points }: Task): void {
  if ('change' in remedy) void send(remedy.change);
  else if ('takeBack' in remedy) {
    const edit = state.parts.job?.edits[remedy.takeBack];
    if (edit) void send({ kind: 'replace', edit });
  } else if ('panel' in remedy) update({ panel: remedy.panel, lit: [] });
  else if ('tool' in remedy) {
    goTo(placesOf(points.slice(0, 1)));
    chooseTool(remedy.tool);
    focusCommand();
  } else correct(remedy.correct, remedy.field);
}

function TaskCard({ task }: { task: Task }): JSX.Element {
  const { ids, level, message, source, points, at, remedies } = task;
  const places = points.length > 0 ? placesOf(points) : at ? [at] : [];
  const visit = (some: number[]): void => {
    select(some);
    goTo(some.length > 0 ? placesOf(some) : places);
  };
  const accept = (): unknown => send({ kind: 'add', edits: ids.map((notice) => ({ do: 'accept', notice })) });
  const isStale = isBusy();
  return (
    <li
      class={`task ${level}`}
      onPointerEnter={() => update({ lit: points })}
      onPointerLeave={() => update({ lit: [] })}
    >
      {places.length > 0 ? (
        <button type="button" class="place" title={words.goThere()} onClick={() => visit(points)}>
          {say(message)}
        </button>
      ) : (
        <p>{say(message)}</p>
      )}
      {points.length > 1 && points.length <= MOST_CHIPS ? (
        <div class="chips">
          {points.map((each) => (
            <Button key={each} title={words.goThere()} act={() => visit([each])}>
              {index().wordFor(each)}
            </Button>
          ))}
        </div>
      ) : (
        source && <small>{sourceText(source)}</small>
      )}
      <div class="remedies">
        {remedies.map((remedy, order) => (
          <Button
            key={remedy.label.en}
            kind={order === 0 ? 'first' : undefined}
            disabled={isStale && ('change' in remedy || 'takeBack' in remedy)}
            act={() => apply(remedy, task)}
          >
            {say(remedy.label)}
          </Button>
        ))}
        {level === 'warning' && ids.length > 0 && (
          <Button title={words.acceptHint()} disabled={isStale} act={accept}>
            {words.accept()}
          </Button>
        )}
      </div>
    </li>
  );
}

export function Checks(): JSX.Element {
  const { checks } = state.parts;
  if (!checks) return <p class="quiet">{words.nothingYet()}</p>;
  const cards = (tasks: Task[]): JSX.Element => (
    <ul class="tasks">
      {tasks.map((task) => (
        <TaskCard key={task.ids.join() || task.message.en} task={task} />
      ))}
    </ul>
  );
  const open = checks.tasks.filter(({ level }) => level !== 'info');
  const infos = checks.tasks.filter(({ level }) => level === 'info');
  const passed = checks.closures.filter((closure) => closure.passed);
  return (
    <>
      {open.length > 0 ? cards(open) : <p class="all-clear">{words.allClear()}</p>}
      {passed.length > 0 && (
        <details open={open.length === 0}>
          <summary>{`${words.passedHeading()} (${passed.length})`}</summary>
          <ul class="tasks">
            {passed.map(({ message }) => (
              <li key={message.en} class="task passed">
                {say(message)}
              </li>
            ))}
          </ul>
        </details>
      )}
      {infos.length > 0 && (
        <details>
          <summary>{words.inferredHeading({ count: infos.length })}</summary>
          {cards(infos)}
        </details>
      )}
    </>
  );
}
