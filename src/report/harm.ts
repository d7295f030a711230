import type { Message } from '../messages/message.js';
import type { Notice } from '../messages/notice.js';
import { harmHeadings, verdictTexts } from '../messages/verdict.js';

/** What a warning can do to the signed drawing, the worst first. */
export type Harm = keyof typeof harmHeadings;

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Message codes by their harm. A warning that is not listed concerns the input if it names a file, or else the drawing. */
export const HARMS: Record<Exclude<Harm, 'input'>, string[]> = {
  wrong: words(`
    designIsGround designInOtherUnit designLengthInOtherUnit designFarAbove designFarBelow designOnDerivedLine
    methodsDisagree sectionsCross sliverSlopes builtBeyondTolerance radiusAgainstLength profileOfOtherLine
    storedStationsDiffer presumedStation stationFound carriedAssumed shotAgain restored unfixedSolutions prismConstant
    atmosphere collimation edmOffset offsetsToTheRight ownDistances ownHeights ownAzimuths
    missingScale suspectControl suspectOrientationPoint suspectKnownHeight suspectAngle suspectLength suspectMeasurement
    suspectTargetHeight suspectInstrumentHeight suspectDifference residualAngle residualLength residualHeight
    controlDistance checkDirection checkDistance checkHeight twoWayDistance twoWayHeight repeatedDistance repeatedHeight
    repeatedAzimuth rounds facesHorizontal facesVertical alsoOn circleMoved circleReset planeTestHigh heightTestHigh
    axesDoubtful axesLookSwapped axesHeader outsideZone scaleFactor degreeSignOverDms steepZeniths anticlockwise
    correctedShots htMissing noTargetHeight noInstrumentHeight controlReplaced restated asStored
    localFrame assumedHeight orientedNorth orientedUnchanged orientedAsKeyed storedStations zeroAssumed
    filesOutOfOrder stationTwice pegReused namedInCode aliasesFound chainagesDisagree
    dxfRivalFigures dxfCrowdedFigures dxfDesignInGround invertedUnsigned mayBeCentimetres signedForesights sideShots
    cloudUnclassified facesKept`),
  lost: words(`
    worksPartTotal worksUnknown slopesWithoutCatch designWithoutGround slopeNotGiven designShort pointsNotCompared
    recordsLost heightlessTargets recordsLeftOut otherFrame unmeasured heightWithoutStation
    shotsLost shotsLeftOut leftOut notOriented cannotFix heightOnly heightless noBenchMark incompleteShots
    slopeWithoutZenith damaged badFrame frameMissing notRead countDiffers noValues idlePoints
    dxfLikelyGround readingsUnread offsetWithoutHeight`),
  unchecked: words(`
    uncheckedSetUps uncheckedSideStations uncheckedFixes openTraverse unorientedTraverse openLines linesWithoutLength
    weakFix weakPoints longTraverse classWantsLeastSquares refractionWeak refractionNoPairs`),
  ground: words(`
    spikeAbove spikeBelow moreSpikes duplicateHeights crossingHeights frontInDoubt offSurface wideTriangles
    breaklinesLost surfacesOverlap facesMixed wildPoints profileGaps bedBroken excludeUnmatched excludeAmbiguous`),
  drawing: words(`
    unknownCodes unknownWords stringsRejoined joinCountsBack labelsLost missingGlyphs earlierFiles
    stepContradicted notOneBuilding mayBeFronts letterNotCommand`),
};

/** The job key that settles a warning, for those whose own sentence names none. The rest are settled in the book. */
export const SETTINGS: Record<string, string[]> = {
  'tolerances.faces': words('facesHorizontal facesVertical'),
  'tolerances.rounds': words('rounds repeatedAzimuth'),
  'tolerances.distance': words('repeatedDistance twoWayDistance controlDistance'),
  'tolerances.position': words('checkDirection checkDistance weakFix weakPoints nameTwice namesTwice'),
  'tolerances.height': words('repeatedHeight twoWayHeight checkHeight'),
  'traverse.aliases': words('aliasesFound stationTwice openTraverse'),
  instrument: words('heightTestHigh'),
  refraction: words('refractionWeak refractionNoPairs'),
  control: words(`
    localFrame assumedHeight orientedNorth orientedAsKeyed storedStations staleCoordinates asStored leftOut shotsLeftOut
    noBenchMark heightless unorientedTraverse openLines suspectControl suspectOrientationPoint suspectKnownHeight`),
  'surface.exclude': words('moreSpikes'),
  'surface.maxEdge': words('profileGaps'),
  scale: words('labelsLost'),
};

function byCode<Key extends string>(table: Record<Key, string[]>): Map<string, Key> {
  return new Map((Object.keys(table) as Key[]).flatMap((key) => table[key].map((code) => [code, key] as const)));
}

const [harmByCode, settingByCode] = [byCode(HARMS), byCode(SETTINGS)];

function harmOf({ message, source }: Notice): Harm {
  return harmByCode.get(message.code) ?? (source ? 'input' : 'drawing');
}

/** The notice with the name of the job key that settles it, if there is one. */
function withSetting<Told extends Notice>(notice: Told): Told {
  const { message } = notice;
  const key = settingByCode.get(message.code);
  if (key === undefined) return notice;
  return { ...notice, message: { ...verdictTexts.withSetting({ message, key }), code: message.code } };
}

/** The warnings among `notices` in groups, the most harmful first. Within a group they keep their order. */
export function warningGroups<Told extends Notice>(
  notices: readonly Told[],
): { harm: Harm; heading: Message; warnings: Told[] }[] {
  const all = notices.filter(({ level }) => level === 'warning');
  return (Object.keys(harmHeadings) as Harm[]).flatMap((harm) => {
    const warnings = all.filter((notice) => harmOf(notice) === harm).map(withSetting);
    return warnings.length > 0 ? [{ harm, heading: harmHeadings[harm](), warnings }] : [];
  });
}
