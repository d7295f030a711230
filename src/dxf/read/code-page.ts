import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** Turns a value, held as one character for each byte, into text. */
export interface Decoder {
  decode(value: string): string;
  /** The encoding that was used although the file does not name it. */
  guessed?: string;
}

const NAMED: Record<string, string> = { GB2312: 'cp936', KSC5601: 'cp949', 'MAC-ROMAN': 'macintosh' };
const DOUBLE_BYTE = ['cp932', 'cp936', 'cp949', 'cp950', 'BIG5'];
const BEYOND_ASCII = /[\x80-\xff]/;

function statedEncoding(head: string): string | undefined {
  const name = /\$DWGCODEPAGE[^A-Za-z]{1,16}([\w-]+)/.exec(head)?.[1].toUpperCase() ?? '';
  const encoding = NAMED[name] ?? name.replace(/^(?:ANSI|DOS)_?(\d+)$/, 'cp$1');
  // ANSI_1200 names UTF-16, in which no group is ever written.
  return encoding !== 'cp1200' && iconv.encodingExists(encoding) ? encoding : undefined;
}

/** True where every byte beyond ASCII is half of a common Chinese character. Accented Latin text seldom is. */
function looksChinese(text: string): boolean {
  const runs = text.match(/[\x80-\xff]+/g) ?? [];
  return runs.some((run) => run.length >= 4) && runs.every((run) => run.length % 2 === 0 && !/[\x80-\xa0]/.test(run));
}

/** A Chinese character in UTF-8. A whole file in GBK is valid UTF-8 only by chance, and then in pairs of bytes. */
const CHINESE_IN_UTF8 = /[\xe4-\xe9][\x80-\xbf]{2}/;

/** The encodings to try on each value, likeliest first, and the one that the file or the job claims. */
function encodingsOf(bytes: Buffer, given?: string): { likely: string[]; claimed?: string } {
  const text = bytes.toString('latin1');
  const head = text.slice(0, 65_536);
  const stated = statedEncoding(head);
  const version = Number(/\$ACADVER[^A-Za-z]{1,16}AC(\d{4})/.exec(head)?.[1] ?? 0);
  // Libraries write ANSI_1252 whatever text they are given.
  const page = given ?? ((stated ?? 'cp1252') === 'cp1252' && looksChinese(text) ? 'cp936' : (stated ?? 'cp1252'));
  const isUnicode = version >= 1021 || text.startsWith('\xef\xbb\xbf');
  if (isUnicode && (!given || isUtf8(bytes))) return { likely: ['utf8', page], claimed: 'utf8' };
  const claimed = given ?? stated;
  if (!isUtf8(bytes)) return { likely: [page, 'utf8'], claimed };
  const byChance = (given || (stated && DOUBLE_BYTE.includes(stated))) && !CHINESE_IN_UTF8.test(text);
  return { likely: byChance ? [page, 'utf8'] : ['utf8'], claimed };
}

/** `given` is the job's word on the code page. */
export function decoderFor(bytes: Buffer, given?: string): Decoder {
  let encodings: ReturnType<typeof encodingsOf> | undefined;
  const decoder: Decoder = {
    decode(value: string): string {
      if (!BEYOND_ASCII.test(value)) return value;
      encodings ??= encodingsOf(bytes, given);
      const raw = Buffer.from(value, 'latin1');
      for (const encoding of encodings.likely) {
        const decoded = encoding === 'utf8' ? raw.toString() : iconv.decode(raw, encoding);
        if (encoding === 'utf8' ? !isUtf8(raw) : decoded.includes('\ufffd')) continue;
        if (encoding !== encodings.claimed) decoder.guessed ??= encoding;
        return decoded;
      }
      // Replacement characters would make different bytes look alike.
      decoder.guessed ??= 'latin1';
      return value;
    },
  };
  return decoder;
}
