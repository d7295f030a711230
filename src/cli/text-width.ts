/** Columns of a terminal, of which a Chinese character takes two. */
export default function widthOf(text: string): number {
  return text.length + (text.match(/[\u2e80-\u9fff\uff00-\uff60]/g)?.length ?? 0);
}
