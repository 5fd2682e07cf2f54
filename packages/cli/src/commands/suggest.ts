import { counted } from '@lemmata/model';
import { SHOWN_PROPOSALS, type UnknownWord } from '@lemmata/suggest';
import { defineCommand, UsageError } from '../command.js';
import { GROWING_OPERANDS, growingOptions, openGrowingAndCorpus } from '../open-growing.js';
import { countOption } from '../options.js';
import { formatOption, jsonLine, printEach, tsvLine } from '../output.js';

const MOST_PROPOSALS = 100;

export default defineCommand({
  summary: 'Propose entries for the words of a text that a lexicon lacks',
  operands: GROWING_OPERANDS,
  options: {
    ...growingOptions,
    ...formatOption,
    limit: countOption('limit', `Proposals for each word [default: ${SHOWN_PROPOSALS}]`),
    forms: { type: 'boolean', describe: "Give each proposal's forms, as triples" },
  },
  examples: [
    ['suggest --lang cs corpus.txt', 'Five entries for each unknown word, the commonest word first'],
    ['suggest words.tsv new.txt --limit 1 --forms', 'The triples of the best proposals, ready to build'],
  ],
  async run(args, io) {
    const { limit = SHOWN_PROPOSALS } = args;
    if (limit < 1 || limit > MOST_PROPOSALS) throw new UsageError(`--limit takes 1 to ${MOST_PROPOSALS}`);
    const { growing, corpus } = await openGrowingAndCorpus(args, io);
    const { notation, journal } = growing;
    const accepted = new Set(
      journal.items().flatMap((item) => growing.readingsOf(item).map(({ form }) => form)),
    );
    const unknown = corpus.unknown.filter(({ word, variants }) =>
      [word, ...variants].every((form) => !accepted.has(form)),
    );
    const proposer = growing.proposer(corpus, unknown, limit);
    const written = new Set<string>();
    let unexplained = 0;

    const render = ({ word, count, context }: UnknownWord): string => {
      const proposals = proposer.propose(word);
      if (proposals.length === 0) unexplained++;
      if (args.format === 'jsonl') {
        const withForms = args.forms || notation.kind === 'triples';
        const items = proposals.map(({ score, ...proposal }) => ({
          ...proposal,
          score: Number(score.toFixed(3)),
          forms: withForms
            ? notation.read(proposal.entry).readings.map(({ form, tag }) => ({ form, tag }))
            : undefined,
        }));
        return jsonLine({ word, count, context: context?.join(''), proposals: items });
      }
      if (args.forms)
        return proposals
          .filter(({ entry }) => !written.has(entry) && written.add(entry))
          .flatMap(({ entry, lemma }) =>
            notation.read(entry).readings.map(({ form, tag }) => tsvLine([form, lemma, tag])),
          )
          .join('');
      const rows = proposals.map(({ entry, lemma, score, explains }, index) =>
        tsvLine([word, count, index + 1, score.toFixed(3), lemma, entry, explains.join(' ')]),
      );
      return rows.join('') || tsvLine([word, count, '', '', '', '', '']);
    };
    await printEach(io, unknown, render);
    const rest = unexplained > 0 ? `, ${unexplained} of them without a proposal` : '';
    io.stderr.write(`${counted(unknown.length, 'unknown word')}${rest}\n`);
  },
});
