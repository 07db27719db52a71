import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Set;
import lv.semti.morphology.analyzer.Analyzer;
import lv.semti.morphology.analyzer.Wordform;
import lv.semti.morphology.lexicon.Lexeme;
import lv.semti.morphology.lexicon.Paradigm;

/**
 * Inflects every lexeme of the reference jar.
 *
 * <p>"list" prints a line per lexeme: paradigm, lemma and distinct forms, separated by tabs. "count" prints only
 * the number of tagged forms, so that a timing holds nothing but loading and generation. Neither asks for
 * tags, which cost several times as much as the forms. "analyze" counts the readings of the words on standard input.
 */
public class Generate {
    public static void main(String[] args) throws Exception {
        boolean list = args[0].equals("list");
        Writer out = new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), 1 << 20);
        System.setOut(System.err); // Whatever the jar itself prints must stay out of the results.
        Analyzer analyzer = new Analyzer(false);
        if (args[0].equals("analyze")) {
            analyzer.enableGuessing = true;
            BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            long readings = 0;
            for (String word; (word = in.readLine()) != null; ) readings += analyzer.analyze(word).wordforms.size();
            out.write(readings + "\n");
            out.flush();
            return;
        }
        long count = 0;
        for (Paradigm paradigm : analyzer.paradigms) {
            for (Lexeme lexeme : paradigm.lexemes) {
                String lemma = lexeme.getValue("Pamatforma");
                ArrayList<Wordform> forms = analyzer.generateInflections(lexeme, lemma);
                analyzer.filterInflectionPossibilities(false, null, forms);
                count += forms.size();
                if (list) {
                    Set<String> spellings = new LinkedHashSet<>();
                    for (Wordform form : forms) spellings.add(form.getToken());
                    out.write(paradigm.name + "\t" + lemma);
                    for (String spelling : spellings) out.write("\t" + spelling);
                    out.write("\n");
                }
            }
        }
        if (!list) out.write(count + "\n");
        out.flush();
    }
}
