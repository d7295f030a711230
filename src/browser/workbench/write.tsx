import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { WrittenFiles } from '../../workbench/protocol.js';
import { Button, closeDialog, Dialog } from './controls.js';
import { ask, complain } from './server.js';
import { isBusy, state, update } from './state.js';
import { problemText, words } from './words.js';

const CHIEF = { 'drawings.pdf': words.outputPdf, 'plan.dxf': words.outputPlan, 'report.html': words.outputReport };

function Link({ file, children }: { file: string; children?: string }): JSX.Element {
  return (
    <a href={`out/${file.split('/').map(encodeURIComponent).join('/')}`} target="_blank" rel="noreferrer">
      <b>{file}</b>
      {children && <span>{children}</span>}
    </a>
  );
}

function Writing({ force }: { force: boolean }): JSX.Element {
  const [result, setResult] = useState<WrittenFiles | Error>();
  const write = (): void => {
    setResult(undefined);
    ask<WrittenFiles>('write', JSON.stringify({ force })).then(setResult, setResult);
  };
  useEffect(write, []);
  if (!result) return <p class="waiting">{words.writing()}</p>;
  if (result instanceof Error)
    return (
      <>
        <p class="error" role="alert">
          {result.message}
        </p>
        <Button act={write}>{words.tryAgain()}</Button>
      </>
    );
  const { folder, files, notices } = result;
  const open = state.parts.checks?.tasks.filter(({ level }) => level === 'warning').length ?? 0;
  return (
    <>
      <p>{words.written({ folder })}</p>
      {open > 0 && <p class="caution">{words.stillOpen({ count: open })}</p>}
      {notices.map((notice) => (
        <p class="caution" key={notice.message.en}>
          {problemText(notice)}
        </p>
      ))}
      <div class="outputs">
        {Object.entries(CHIEF).map(
          ([file, text]) =>
            files.includes(file) && (
              <Link key={file} file={file}>
                {text()}
              </Link>
            ),
        )}
      </div>
      <details>
        <summary>{words.allFiles({ count: files.length })}</summary>
        <div class="all-outputs">
          {files.map((file) => (
            <Link key={file} file={file} />
          ))}
        </div>
      </details>
      <footer>
        <Button act={() => ask('show-folder', '').catch(complain)}>{words.openFolder()}</Button>
      </footer>
    </>
  );
}

/** It waits until the last change is saved and computed. Where a limit then fails, the surveyor is asked first. */
function WriteDialog(): JSX.Element {
  const failed = useRef<boolean | undefined>(undefined);
  if (!isBusy() || state.stopped) failed.current ??= state.parts.checks?.passed === false;
  const [forced, setForced] = useState(false);
  const review = (): void => {
    closeDialog();
    update({ panel: 'checks' });
  };
  return (
    <Dialog title={words.write()}>
      {failed.current === undefined ? (
        <p class="waiting">{words.writing()}</p>
      ) : failed.current && !forced ? (
        <>
          <p class="error">{words.failedBeforeWriting()}</p>
          <footer>
            <Button act={() => setForced(true)}>{words.writeAnyway()}</Button>
            <Button kind="primary" act={review}>
              {words.seeWhatFailed()}
            </Button>
          </footer>
        </>
      ) : (
        <Writing force={forced} />
      )}
    </Dialog>
  );
}

export const writeDrawings = (): void => update({ dialog: () => <WriteDialog /> });
