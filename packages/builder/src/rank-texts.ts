/** Distinct texts in code-unit order, and the place that each has there. */
export function rankTexts(texts: readonly string[]): { sorted: string[]; ranks: number[] } {
  const sorted = texts.toSorted();
  const places = new Map(sorted.map((text, rank) => [text, rank]));
  return { sorted, ranks: texts.map((text) => places.get(text)!) };
}
