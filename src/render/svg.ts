import { isEmptyBox, sceneExtents, widenedBox } from '../model/extents.js';
import { printable } from '../model/lettering.js';
import { escapeMarkup } from '../model/markup.js';
import type { Box, Layer, Scene } from '../model/scene.js';
import { SvgPainter } from './svg-painter.js';
import { DOTS_PER_MM, dots, type WalkOptions, walkScene } from './walk.js';

export interface SvgOptions extends Pick<WalkOptions, 'colour' | 'allLayers'> {
  /** The part of the scene to show. Default: its opening view (a sheet's paper), or else all of it. */
  box?: Box;
  /** Starts every id. Pictures on one page need different ones. Default `s`. */
  idPrefix?: string;
}

const FONTS = "'Noto Sans SC','Noto Sans CJK SC','Microsoft YaHei','PingFang SC','WenQuanYi Micro Hei',sans-serif";
/** Paper millimetres round a scene that has no view of its own. */
const MARGIN = 2;

function wholeScene(scene: Scene): Box {
  const extents = sceneExtents(scene);
  return widenedBox(isEmptyBox(extents) ? { minX: 0, minY: 0, maxX: 0, maxY: 0 } : extents, MARGIN * scene.unitsPerMm);
}

function layerGroup([layer, content]: [Layer, string]): string {
  const hidden = layer.visible ? '' : ' display="none"';
  return `<g data-layer="${escapeMarkup(printable(layer.name))}"${hidden}>${content}</g>`;
}

/**
 * A scene as an SVG at its size on paper, with a `data-layer` group for each layer. User units are
 * hundredths of a paper millimetre, right and down from the box's top left corner, or a sheet's bottom left.
 */
export function writeSvg(scene: Scene, options: SvgOptions = {}): string {
  const { box = scene.view ?? wholeScene(scene), idPrefix = 's', colour, allLayers } = options;
  const painter = new SvgPainter(escapeMarkup(idPrefix));
  // A sheet is painted where it lies, above its bottom left corner, which spares a moved copy of every entity.
  const isSheet = !options.box && scene.unitsPerMm === 1 && box.minX === 0 && box.minY === 0;
  walkScene(scene, painter, { colour, allLayers, origin: isSheet ? undefined : { x: box.minX, y: box.maxY } });
  const width = dots((box.maxX - box.minX) / scene.unitsPerMm);
  const height = dots((box.maxY - box.minY) / scene.unitsPerMm);
  const size = `width="${width / DOTS_PER_MM}mm" height="${height / DOTS_PER_MM}mm" viewBox="0 ${isSheet ? -height : 0} ${width} ${height}"`;
  const manner = `fill="none" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round" font-family="${FONTS}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${manner} xml:space="preserve">`,
    `<defs>${painter.definitions.join('')}</defs>`,
    ...[...painter.layers()].map(layerGroup),
    '</svg>',
  ].join('\n');
}
