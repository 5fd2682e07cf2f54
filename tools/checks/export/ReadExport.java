import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.miscellaneous.StemmerOverrideFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/** Reads exported files with Morfologik's and Lucene's own code. Each command takes lines on standard input. */
public class ReadExport {
  private static final BufferedReader INPUT = new BufferedReader(new InputStreamReader(System.in, UTF_8));

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[1]);
    switch (args[0]) {
      case "entries" -> countEntries(file);
      case "morfologik-filter" -> printTerms(withDictionary(file));
      case "stemmer-override" -> printTerms(withRules(file));
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  /** Prints how many rows of form, lemma and tag there are, how many a lookup finds, and how many the file lists. */
  private static void countEntries(Path file) throws IOException {
    var dictionary = new DictionaryLookup(Dictionary.read(file));
    long rows = 0, found = 0, listed = 0;
    String form = null;
    var readings = new ArrayList<String>();
    for (String row; (row = INPUT.readLine()) != null; rows++) {
      String[] fields = row.split("\t", 2);
      if (!fields[0].equals(form)) {
        readings.clear();
        for (WordData reading : dictionary.lookup(form = fields[0]))
          readings.add(reading.getStem() + "\t" + Objects.toString(reading.getTag(), ""));
      }
      if (readings.contains(fields[1])) found++;
    }
    for (WordData reading : dictionary) listed++;
    System.out.println(rows + " " + found + " " + listed);
  }

  /** The filter as Solr makes it: by its factory, from the name of a file. */
  private static Analyzer withDictionary(Path file) throws IOException {
    return CustomAnalyzer.builder(file.getParent())
        .withTokenizer("keyword")
        .addTokenFilter("morfologik", "dictionary", file.getFileName().toString())
        .build();
  }

  /** The filter behind stemmer_override, with the rules read as Elasticsearch documents them. */
  private static Analyzer withRules(Path file) throws IOException {
    var builder = new StemmerOverrideFilter.Builder(false);
    for (String rule : Files.readAllLines(file, UTF_8)) {
      if (rule.startsWith("#")) continue;
      String[] sides = rule.split("=>", -1);
      if (sides.length != 2 || sides[1].isBlank() || sides[1].contains(",")) throw new IOException("faulty rule: " + rule);
      for (String token : sides[0].split(",", -1))
        if (token.isBlank() || !builder.add(token.trim(), sides[1].trim())) throw new IOException("empty or repeated token: " + rule);
    }
    var overrides = builder.build();
    return new Analyzer() {
      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer tokens = new KeywordTokenizer();
        return new TokenStreamComponents(tokens, new StemmerOverrideFilter(new LowerCaseFilter(tokens), overrides));
      }
    };
  }

  /** Prints the terms of each word, separated by tabs. */
  private static void printTerms(Analyzer analyzer) throws IOException {
    for (String word; (word = INPUT.readLine()) != null; ) {
      List<String> terms = new ArrayList<>();
      try (TokenStream stream = analyzer.tokenStream("text", word)) {
        CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
        stream.reset();
        while (stream.incrementToken()) terms.add(term.toString());
        stream.end();
      }
      System.out.writeBytes((String.join("\t", terms) + "\n").getBytes(UTF_8));
    }
    System.out.flush();
  }
}
