import { commandTexts } from '../messages/commands.js';
import { type Notice, sourceText } from '../messages/notice.js';
import { verdictTexts } from '../messages/verdict.js';
import { closuresOf } from '../report/closures.js';
import { warningGroups } from '../report/harm.js';
import { verdictLine, verdictOf } from '../report/verdict.js';
import type { Survey } from '../survey/result.js';
import type { Terminal } from './terminal.js';

/** Of each kind of line, the terminal shows this many and the report the rest. */
const MOST_LINES = 12;

function tell(notices: readonly Notice[], terminal: Terminal): void {
  for (const notice of notices.slice(0, MOST_LINES)) terminal.notice(notice);
  if (notices.length > MOST_LINES) terminal.print(commandTexts.moreInReport({ count: notices.length - MOST_LINES }));
}

/** What was inferred about a whole file goes on one line. */
function byFile(notices: readonly Notice[]): Notice[] {
  const lines: Notice[] = [];
  for (const notice of notices) {
    const last = lines.at(-1);
    const sameFile =
      notice.source && last?.source && sourceText(last.source) === notice.source.file && !notice.source.line;
    if (sameFile) last.message = commandTexts.sentences({ first: last.message, second: notice.message });
    else lines.push({ ...notice });
  }
  return lines;
}

/** What was inferred, the closures that passed, the limits that failed, and the warnings by the harm that they can do. */
export function tellFindings(survey: Survey, notices: readonly Notice[], terminal: Terminal): void {
  const ofLevel = (wanted: Notice['level']): Notice[] => notices.filter(({ level }) => level === wanted);
  for (const notice of byFile(ofLevel('info'))) terminal.notice(notice);
  const closures = closuresOf(survey).filter(({ passed }) => passed);
  if (closures.length + ofLevel('failure').length > 0) terminal.print();
  tell(
    closures.map(({ message }) => ({ level: 'info', message: commandTexts.withinLimit({ message }) })),
    terminal,
  );
  tell(ofLevel('failure'), terminal);
  for (const { heading, warnings } of warningGroups(notices)) {
    terminal.print();
    terminal.print(verdictTexts.groupHeading({ heading, count: warnings.length }));
    tell(warnings, terminal);
  }
}

export function tellVerdict(survey: Survey, notices: readonly Notice[], terminal: Terminal): void {
  terminal.print(verdictLine(verdictOf(survey, notices)));
}
