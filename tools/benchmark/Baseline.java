import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import morfologik.fsa.builders.CFSA2Serializer;
import morfologik.fsa.builders.FSABuilder;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.DictionaryMetadata;
import morfologik.stemming.TrimPrefixAndSuffixEncoder;
import morfologik.stemming.WordData;
import morfologik.stemming.polish.PolishStemmer;

/** Morfologik's side of the benchmark. `lookup` mirrors probe.ts, and answers in the same JSON. */
public final class Baseline {
  private static final byte SEPARATOR = '\t';

  public static void main(String[] arguments) throws IOException {
    Path first = Path.of(arguments[1]);
    switch (arguments[0]) {
      case "export" -> exportPolish(first, Integer.parseInt(arguments[2]));
      case "compile" -> compile(first, Path.of(arguments[2]));
      case "lookup" -> time(first, Path.of(arguments[2]), Integer.parseInt(arguments[3]));
      default -> throw new IllegalArgumentException(arguments[0]);
    }
  }

  /** Writes the rows of one lemma in `share`. The dictionary joins a reading's tags with a plus sign. */
  private static void exportPolish(Path target, int share) throws IOException {
    try (var rows = new PrintWriter(Files.newBufferedWriter(target))) {
      for (WordData reading : new DictionaryLookup(new PolishStemmer().getDictionary())) {
        String lemma = reading.getStem().toString();
        if (Math.floorMod(lemma.hashCode(), share) != 0) continue;
        for (String tag : reading.getTag().toString().split("[+]")) {
          rows.append(String.join("\t", reading.getWord(), lemma, tag)).append('\n');
        }
      }
      if (rows.checkError()) throw new IOException("Could not write " + target);
    }
  }

  /** The steps of dict_compile without its validation, with the encoder of Morfologik's own Polish file. */
  private static void compile(Path rows, Path target) throws IOException {
    byte[][] keys;
    try (Stream<String> lines = Files.lines(rows)) {
      keys = lines.map(new KeyEncoder()::keyOf).toArray(byte[][]::new);
    }
    Arrays.sort(keys, FSABuilder.LEXICAL_ORDERING);
    try (OutputStream file = new BufferedOutputStream(Files.newOutputStream(target))) {
      new CFSA2Serializer().serialize(FSABuilder.build(keys), file);
    }
    Files.write(
        DictionaryMetadata.getExpectedMetadataLocation(target),
        Arrays.asList("fsa.dict.encoder=prefix", "fsa.dict.encoding=utf-8", "fsa.dict.separator=\\t"));
  }

  /** Replaces the lemma of a row by the edit that makes it from the form. */
  private static final class KeyEncoder {
    private final TrimPrefixAndSuffixEncoder encoder = new TrimPrefixAndSuffixEncoder();
    private ByteBuffer edit = ByteBuffer.allocate(0);

    byte[] keyOf(String line) {
      byte[] row = line.getBytes(UTF_8);
      int formEnd = separatorFrom(row, 0);
      int lemmaEnd = separatorFrom(row, formEnd + 1);
      ByteBuffer form = ByteBuffer.wrap(row, 0, formEnd);
      ByteBuffer lemma = ByteBuffer.wrap(Arrays.copyOfRange(row, formEnd + 1, lemmaEnd));
      edit = encoder.encode(edit, form, lemma);
      int editLength = edit.remaining();
      byte[] key = Arrays.copyOf(row, formEnd + 1 + editLength + row.length - lemmaEnd);
      edit.get(key, formEnd + 1, editLength);
      System.arraycopy(row, lemmaEnd, key, formEnd + 1 + editLength, row.length - lemmaEnd);
      return key;
    }

    private static int separatorFrom(byte[] row, int index) {
      while (row[index] != SEPARATOR) index++;
      return index;
    }
  }

  private static int touch(CharSequence characters) {
    String text = characters.toString();
    return text.isEmpty() ? 0 : text.length() + text.charAt(text.length() - 1);
  }

  private static long checksumOf(DictionaryLookup dictionary, String... words) {
    long checksum = 0;
    for (String word : words) {
      for (WordData reading : dictionary.lookup(word)) {
        checksum += touch(reading.getStem()) + touch(reading.getTag());
      }
    }
    return checksum;
  }

  private static long residentBytes() throws IOException {
    String status = Files.readString(Path.of("/proc/self/status"));
    return 1024 * Long.parseLong(status.replaceAll("(?s).*VmRSS:\\s*(\\d+).*", "$1"));
  }

  private static void time(Path file, Path input, int passCount) throws IOException {
    String[] words = Files.readString(input).split("\n");
    long resident = residentBytes();
    long opening = System.nanoTime();
    var dictionary = new DictionaryLookup(Dictionary.read(file));
    double open = (System.nanoTime() - opening) / 1e9;
    double[] passes = new double[passCount];
    long[] checksums = new long[passCount];
    long added = 0;
    for (int pass = 0; pass < passCount; pass++) {
      long start = System.nanoTime();
      checksums[pass] = checksumOf(dictionary, words);
      passes[pass] = (System.nanoTime() - start) / 1e9;
      if (pass == 0) added = residentBytes() - resident;
    }
    System.out.printf(
        "{\"open\":%s,\"passes\":%s,\"bytes\":%s,\"checksums\":%s}%n",
        open, Arrays.toString(passes), added, Arrays.toString(checksums));
  }
}
