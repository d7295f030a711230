import { posix } from 'node:path';
import type { ReadOptions } from '../formats/format.js';
import { fixed } from '../geometry/number-text.js';
import type { Position } from '../geometry/position.js';
import { listOf } from '../messages/message.js';
import type { Notice } from '../messages/notice.js';
import { volumeTexts } from '../messages/volumes.js';
import type { FieldData } from '../model/field-data.js';
import { InputError } from '../model/input-error.js';
import type { Template } from '../template/template.js';
import { meshOf } from '../terrain/given.js';
import type { Mesh } from '../terrain/mesh.js';
import { originOf } from '../terrain/shots.js';
import { findSpikes } from '../terrain/spikes.js';
import { type CompareOptions, type Comparison, compare } from '../volumes/compare.js';
import { doubtsOf, middleOf, whyApart } from '../volumes/doubts.js';
import { computed } from './compute.js';
import { named, type Reading, readDataFile } from './data-files.js';
import { doubtful, ground } from './ground.js';
import { plainPath } from './host.js';
import { mergeFiles } from './inputs.js';
import { type Log, noted } from './log.js';
import type { Project } from './project.js';
import { modelSurface } from './surface.js';
import { boundaryRings } from './volume-boundary.js';

// The volume between two surfaces that need not be of one job.

/** A surface, and the file that it is called by. */
export interface NamedMesh {
  name: string;
  mesh: Mesh;
  /** False where its control is outside its limits. */
  passed: boolean;
}

export const fileName = (path: string): string => posix.basename(plainPath(path));

/** With two surfaces in hand, every notice must say which it is about. */
function aboutFile(file: string, notices: readonly Notice[], log: Log): void {
  for (const notice of notices) log.notices.push({ ...notice, source: notice.source ?? { file } });
}

function checked(surface: NamedMesh): NamedMesh {
  if (surface.mesh.triangles.length === 0) throw new InputError(volumeTexts.noSurface(), { file: surface.name });
  return surface;
}

/** A job's ground: adjusted, and with its edits. */
export async function groundOfProject(name: string, project: Project, log: Log): Promise<NamedMesh> {
  aboutFile(name, (await project.outcomeOf(doubtful)).notices, log);
  return checked({ name, mesh: (await project.of(ground)).tin, passed: (await project.of(computed)).survey.passed });
}

/** The surface of a file that holds no observations. Of several, none is ever taken by its place in the file. */
export function surfaceOfFile(
  data: FieldData,
  template: Template,
  choice: { name?: string; flag: string; maxEdge?: number },
  log: Log,
): NamedMesh {
  const { file } = noted(log, data);
  const [given, ...others] = named(data.surfaces, choice.name, () => ({ file }));
  if (others.length > 0) {
    const names = listOf(
      data.surfaces.map(({ name }) => `"${name}"`),
      20,
    );
    throw new InputError(volumeTexts.severalSurfaces({ names, flag: choice.flag }), { file });
  }
  if (given) {
    log.notices.push({ level: 'info', message: volumeTexts.surfaceAlone({ name: given.name }), source: { file } });
    const origin = originOf(given.vertices, () => true) ?? { north: 0, east: 0 };
    const { mesh, overlap } = meshOf(given, origin);
    if (overlap.area > 0) {
      const message = volumeTexts.facesOverlap({ area: fixed(overlap.area, 1) });
      log.notices.push({ level: 'warning', message, source: { file } });
    }
    return checked({
      name: data.surfaces.length > 1 ? `${file} (${given.name})` : file,
      mesh,
      passed: true,
    });
  }
  const own: Log = { ...log, notices: [] };
  const { tin } = modelSurface(
    file,
    mergeFiles([{ data }], own),
    template,
    { surface: { maxEdge: choice.maxEdge } },
    own,
  );
  aboutFile(file, [...own.notices, ...findSpikes(tin).notices], log);
  return checked({ name: file, mesh: tin, passed: true });
}

export async function readBoundary(
  path: string,
  layer: string | undefined,
  options: ReadOptions,
  log: Reading,
): Promise<Position[][]> {
  const data = noted(log, await readDataFile(path, options, log));
  return boundaryRings({ data, name: layer, namedAt: () => ({ file: data.file }) }, log);
}

/** Throws where nothing is common to the surfaces and the boundary, and says which lies apart. */
export function compareSurfaces(
  before: NamedMesh,
  after: NamedMesh | number | 'balance',
  options: CompareOptions & { boundaryFile?: string },
  log: Log,
): Comparison {
  const second = typeof after === 'object' ? after.mesh : after;
  const comparison = compare(before.mesh, second, options);
  if (comparison) return noted(log, { ...comparison, notices: doubtsOf(comparison) });
  const [corner] = options.boundary?.flat() ?? [];
  const isBoundary = corner && (typeof after !== 'object' || compare(before.mesh, after.mesh) !== undefined);
  const [name, middle] =
    typeof after === 'object' && !isBoundary
      ? [after.name, middleOf(after.mesh)]
      : [options.boundaryFile ?? '', corner];
  throw new InputError(
    volumeTexts.nothingInCommon({ first: before.name, second: name, cause: whyApart(middleOf(before.mesh), middle) }),
  );
}
