import { deflateSync } from 'node:zlib';
import PDFDocument from 'pdfkit';
import { listOf } from '../messages/message.js';
import type { Notice } from '../messages/notice.js';
import { sheetMessages } from '../messages/sheets.js';
import { printable } from '../model/lettering.js';
import type { Sheet } from '../model/scene.js';
import type { PrintColours } from './ink.js';
import { PdfFont } from './pdf-font.js';
import { PdfPainter, POINTS_PER_MM } from './pdf-painter.js';
import { walkScene } from './walk.js';

export interface PdfOptions {
  /** The bytes of Noto Sans, with its Chinese glyphs. */
  font: Uint8Array;
  /** Default `black`. */
  colour?: PrintColours;
  /** Shown in the reader's title bar. */
  title?: string;
}

export interface Pdf {
  chunks: Uint8Array[];
  /** Of characters that the font lacks. */
  notices: Notice[];
}

/** pdfkit needs a date, and makes the file's id from it. The clock would make every build differ. */
const NO_DATE = new Date(0);
/** Three times as fast as zlib's default on these pages, for a tenth more bytes. */
const COMPRESSION = 2;

function openDocument(title?: string): PDFKit.PDFDocument {
  const info = { Creator: 'stripmap', CreationDate: NO_DATE, ...(title ? { Title: printable(title) } : {}) };
  // An empty font name spares the loading of Helvetica.
  const document = new PDFDocument({ autoFirstPage: false, font: '', info });
  // Kept out of the file, where it would be a false date.
  Object.defineProperty(document.info, 'CreationDate', { enumerable: false });
  // Readers shrink a page to the printer's margins unless told not to, and the scale is then wrong.
  const { data } = (document as unknown as { _root: { data: Record<string, unknown> } })._root;
  data.Version = '1.6';
  data.ViewerPreferences = document.ref({ PrintScaling: 'None', DisplayDocTitle: Boolean(title) });
  return document;
}

function addSheet(document: PDFKit.PDFDocument, sheet: Sheet, font: PdfFont, colour: PrintColours): void {
  const painter = new PdfPainter(font);
  walkScene(sheet.scene, painter, { colour });
  document.addPage({ size: [sheet.width * POINTS_PER_MM, sheet.height * POINTS_PER_MM], margin: 0 });
  document.outline.addItem(sheet.caption ? `${sheet.name}  ${sheet.caption}` : sheet.name);
  font.addTo(document.page);
  // This takes the place of pdfkit's own page stream, which starts by turning y downwards.
  const content = document.ref({ Filter: 'FlateDecode' });
  content.end(deflateSync(Buffer.from(painter.content, 'latin1'), { level: COMPRESSION }));
  Object.assign(document.page.dictionary.data, { Contents: content });
}

function* written(document: PDFKit.PDFDocument): Iterable<Uint8Array> {
  for (let chunk = document.read(); chunk !== null; chunk = document.read()) yield chunk as Buffer;
}

function missingGlyphs({ missing }: PdfFont): Notice {
  const codeOf = (character: string): string => (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  const characters = [...missing.keys()].map((character) => `${character} (U+${codeOf(character).padStart(4, '0')})`);
  const [text] = missing.values();
  return { level: 'warning', message: sheetMessages.missingGlyphs({ characters: listOf(characters), text }) };
}

/** Sheets as one PDF at true size. Each is drawn as it is added, and is not kept. */
export class PdfWriter {
  private readonly document: PDFKit.PDFDocument;
  private readonly font: PdfFont;

  constructor(private readonly options: PdfOptions) {
    this.document = openDocument(options.title);
    this.font = new PdfFont(this.document, options.font);
  }

  add(sheet: Sheet): void {
    addSheet(this.document, sheet, this.font, this.options.colour ?? 'black');
  }

  end(): Pdf {
    const { document, font } = this;
    document.end();
    return { chunks: [...written(document)], notices: font.missing.size > 0 ? [missingGlyphs(font)] : [] };
  }
}
