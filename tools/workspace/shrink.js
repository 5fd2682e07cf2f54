// Does for the runtime what an application's minifier cannot: shortens private property names, and inlines constants.
// Together they are a fifteenth of the main entry's gzipped size.
import { transform } from 'esbuild';

/** Properties of the runtime's private classes. Where one of these names is public, as in `counts`, the source quotes it. */
const PRIVATE_NAMES = `
  paradigms dictionary forms items firstArc firstCell firstMember firstReading members stems units targets alphabet
  cellSlot cellEnding slotPrefix slotPlaces readingTag readingPenalty spellingOrder tags
  lexemeParadigm lexemeCut lexemeAppend lexemeWeight
  numbers strings starts check section step walk hits analyses extend list advance eachUnit unitAt bisect order
  isFull findAnyCase fold reading share root count
`
  .trim()
  .split(/\s+/);

const LETTERS = 'etnrsiocahlufdpgmxwybvkjqzETNRSIOCAHLUFDPGMXWYBVKJQZ';

const NUMERIC_CONSTANT = /^const ([A-Z][A-Z_]+) = (-?[\d_.]+|1 << \d+);$/gm;

/** The JavaScript of one module of the runtime. Names are shortened alike in all of them. */
export async function shrink(typescript) {
  const define = {};
  const source = typescript.replace(NUMERIC_CONSTANT, (_, name, value) => {
    const [number, shift] = value.replaceAll('_', '').split(' << ');
    define[name] = String(number * 2 ** (shift ?? 0));
    return '';
  });
  const { code } = await transform(source, {
    loader: 'ts',
    target: 'es2023',
    define,
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    mangleProps: new RegExp(`^(${PRIVATE_NAMES.join('|')})$`),
    mangleCache: Object.fromEntries(PRIVATE_NAMES.map((name, i) => [name, LETTERS[i]])),
  });
  return code;
}
