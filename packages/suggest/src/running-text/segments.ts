/** `Intl.Segmenter` takes time in the square of a text's length, so it sees this many units at once. */
const WINDOW = 1024;

export interface Segment {
  text: string;
  isWordLike: boolean;
}

/** A segmenter for a lexicon's language. One that is missing or unknown gets English rules, never the host's. */
export function segmenterFor(language: string | undefined, granularity: 'word' | 'sentence'): Intl.Segmenter {
  try {
    return new Intl.Segmenter([language ?? 'en', 'en'], { granularity });
  } catch {
    return new Intl.Segmenter('en', { granularity });
  }
}

/** Where to cut a window that is one segment: at a space if it has one, and never inside a character. */
function forcedCut(window: string): number {
  const space = window.lastIndexOf(' ');
  return space > 0 ? space + 1 : window.length - Number(/[\ud800-\udbff]$/.test(window));
}

/**
 * The segments of a text of any length, in linear time. A window's last two segments may depend on what follows it, so
 * they are read again with the next. A segment that fills a window is cut.
 */
export function* segmentsOf(segmenter: Intl.Segmenter, text: string): Generator<Segment> {
  for (let start = 0; start < text.length;) {
    const window = text.slice(start, start + WINDOW);
    const segments = Array.from(segmenter.segment(window), ({ segment, isWordLike = false }) => ({
      text: segment,
      isWordLike,
    }));
    if (start + WINDOW < text.length) {
      if (segments.length === 1) segments[0].text = window.slice(0, forcedCut(window));
      else segments.length = Math.max(1, segments.length - 2);
    }
    for (const segment of segments) {
      start += segment.text.length;
      yield segment;
    }
  }
}
