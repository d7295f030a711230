import type { JSX } from 'preact';
import { Button } from './controls.js';
import { MapView } from './map/map-view.js';
import { Side } from './panels/side.js';
import { send } from './server.js';
import { Sheets } from './sheets.js';
import { Start } from './start.js';
import { isBusy, state, update } from './state.js';
import { problemText, say, words } from './words.js';
import { writeDrawings } from './write.js';

function Outcome(): JSX.Element | null {
  const { checks } = state.parts;
  if (!checks) return null;
  const { tone, message } = checks.verdict;
  return (
    <Button kind={`chip ${tone}`} title={say(message)} act={() => update({ panel: 'checks' })}>
      {say(message)}
    </Button>
  );
}

function TopBar(): JSX.Element {
  const { parts, view, language, saving, stopped } = state;
  const { job, status } = parts;
  const busy = isBusy();
  return (
    <header class="top" aria-busy={busy}>
      <b class="brand">stripmap</b>
      <h1 title={job?.folder}>{job?.exists && String(job.settings.title ?? '')}</h1>
      {job?.exists && (
        <>
          <Outcome />
          <div class="switch">
            <Button on={view === 'map'} act={() => update({ view: 'map' })}>
              {words.mapView()}
            </Button>
            <Button on={view === 'sheets'} act={() => update({ view: 'sheets' })}>
              {words.sheets()}
            </Button>
          </div>
          <span class="saved">
            {stopped
              ? ''
              : saving > 0
                ? words.saving()
                : busy
                  ? words.redrawing()
                  : status?.rough
                    ? words.savedRough()
                    : words.saved()}
          </span>
        </>
      )}
      {(job?.exists || job?.canRedo) && (
        <>
          <Button
            kind="plain"
            icon="undo"
            title={words.undo()}
            disabled={!job.canUndo}
            act={() => send({ kind: 'undo' })}
          />
          <Button
            kind="plain"
            icon="redo"
            title={words.redo()}
            disabled={!job.canRedo}
            act={() => send({ kind: 'redo' })}
          />
        </>
      )}
      <Button kind="plain" act={() => update({ language: language === 'zh' ? 'en' : 'zh' })}>
        {language === 'zh' ? 'English' : '中文'}
      </Button>
      {job?.exists && (
        <Button kind="primary" disabled={Boolean(status?.problem)} act={writeDrawings}>
          {words.write()}
        </Button>
      )}
    </header>
  );
}

/** Why the map is not that of the job as it stands. */
function Banner(): JSX.Element | null {
  const { job, status, picture } = state.parts;
  const problem = status?.problem;
  if (!state.stopped && !problem) return null;
  return (
    <div class="banner" role="alert">
      <p>
        {state.stopped || !problem ? words.stopped() : problemText(problem)}{' '}
        {!state.stopped && picture && words.lastGood()}
      </p>
      {!state.stopped && job?.canUndo && picture && (
        <Button act={() => send({ kind: 'undo' })}>{words.undoIt()}</Button>
      )}
    </div>
  );
}

export function App(): JSX.Element {
  const { parts, view, toast, dialog } = state;
  return (
    <>
      <TopBar />
      <Banner />
      {parts.job?.exists === false && <Start />}
      {parts.job?.exists && (
        <div class="work">
          <Side />
          <main>
            <MapView />
            {view === 'sheets' && <Sheets />}
            {!parts.picture && parts.status?.busy && <p class="waiting over">{words.computing()}</p>}
          </main>
        </div>
      )}
      {dialog?.()}
      <div class="toasts" role="status">
        {toast && <p class={toast.bad ? 'toast bad' : 'toast'}>{toast.text}</p>}
      </div>
    </>
  );
}
