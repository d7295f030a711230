import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { sheetMessages } from '../../messages/sheets.js';
import type { SheetRow } from '../../workbench/protocol.js';
import { Button, useAnswer } from './controls.js';
import { PictureView } from './picture-view.js';
import { isBusy, state } from './state.js';
import { say, words } from './words.js';

function titleOf({ kind, name }: SheetRow): string {
  const title = sheetMessages[`${kind}Title` as 'planTitle'];
  return title ? `${say(title())} ${Number(/\d*$/.exec(name)?.[0]) || ''}` : name;
}

/** The finished sheets, as the PDF will have them. */
export function Sheets(): JSX.Element {
  const { answer: sheets, error, stamp } = useAnswer<SheetRow[]>('sheets', state.parts.status?.shows);
  const [chosen, choose] = useState('');
  const [loaded, setLoaded] = useState('');
  const sheet = sheets?.find(({ name }) => name === chosen) ?? sheets?.[0];
  if (!sheet) return <p class="sheets waiting">{error ?? (sheets ? words.noSheets() : words.drawingSheets())}</p>;
  const src = `sheet?name=${encodeURIComponent(sheet.name)}&at=${stamp}`;
  // The browser goes on showing the last picture until the next has come.
  const isOld = isBusy() || stamp !== state.parts.status?.shows || loaded !== src;
  return (
    <div class={isOld ? 'sheets old' : 'sheets'}>
      <nav aria-label={words.sheets()}>
        {sheets?.map((each) => (
          <Button key={each.name} kind="plain" title={each.caption} on={each === sheet} act={() => choose(each.name)}>
            {titleOf(each)}
          </Button>
        ))}
      </nav>
      <PictureView name={sheet.name} src={src} onLoad={() => setLoaded(src)} />
      {isOld && <p class="waiting over">{words.drawingSheets()}</p>}
    </div>
  );
}
