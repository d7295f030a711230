import { ARC_SECOND } from '../../geometry/angle.js';
import { fixed } from '../../geometry/number-text.js';
import { computationTexts as say, traverseClassNames } from '../../messages/computation.js';
import type { Language, Message } from '../../messages/message.js';
import { levellingClassNames } from '../../messages/planning.js';
import type { Survey } from '../../survey/result.js';
import { accuracyText, plain } from '../accuracy-text.js';
import { type Html, html } from '../html.js';
import { type Cell, section, textOf } from './table.js';

type Fact = [name: Message, value: Cell];

const SHARES = { length: say.byLength, 'length-squared': say.byLengthSquared, equal: say.equally };

function traverseFacts({ settings: { traverseClass, limits } }: Survey): Fact[] {
  const name = traverseClass ? traverseClassNames[traverseClass]() : say.ownLimits();
  return [
    [
      say.traverseClass(),
      say.traverseLimits({ name, angular: plain(limits.angular / ARC_SECOND), relative: limits.relative }),
    ],
  ];
}

function heightFacts({ settings, refractionUsed, refraction }: Survey): Fact[] {
  const name = settings.levellingClass ? levellingClassNames[settings.levellingClass]() : say.ownLimits();
  const shared = settings.method === 'classical' ? SHARES[settings.heightShare]() : say.leastSquares();
  const value = fixed(refractionUsed, 2);
  return [
    [say.levellingClass(), say.levellingLimit({ name, limit: plain(settings.levellingLimit * 1000) })],
    [say.heightClosure(), settings.heights === 'keep' ? say.kept() : shared],
    [
      say.refractionUsed(),
      settings.refraction === 'estimate' && refraction?.mean === refractionUsed ? say.estimated({ value }) : value,
    ],
  ];
}

function reductionText({ scaleFactors }: Survey): Message {
  if (!scaleFactors) return say.noReduction();
  const factors = new Set([fixed(scaleFactors.least, 7), fixed(scaleFactors.greatest, 7)]);
  return say.factor({ factor: [...factors].join(' – ') });
}

/** What a checker needs in order to repeat the computation. */
export function settingsSection(survey: Survey, language: Language): Html | false {
  const { settings, traverses, levelling, heightTies, lines } = survey;
  const classical = traverses.length > 0 ? say.classical() : say.classicalHeights();
  const facts: Fact[] = [
    [say.adjustment(), settings.method === 'classical' ? classical : say.leastSquares()],
    [say.instrument(), accuracyText(settings.instrument)],
    ...(traverses.length > 0 ? traverseFacts(survey) : []),
    ...(lines.length > 0 ? [[say.reduction(), reductionText(survey)] satisfies Fact] : []),
    ...(levelling.length + heightTies.length > 0 ? heightFacts(survey) : []),
  ];
  const entries = facts.map(([name, value]) => html`<dt>${name[language]}</dt><dd>${textOf(value, language)}</dd>`);
  return section(say.settings(), [html`<dl>${entries}</dl>`], language);
}
