package i750.ide.help;

import i750.common.file.InputFiles;
import i750.ide.files.Folders;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The manual's pages, and the ways to find a passage in them. */
final class Handbook {
    private static final int MOST_FOUND = 200;
    /** The pages that define each language's words, the likeliest first. */
    private static final List<String> FOR_MICROCODE =
            List.of("operands.md", "language.md", "packing.md", "registers.md");

    private static final List<String> FOR_SCRIPTS = List.of("scripts.md", "registers.md", "operands.md");

    private final Map<String, List<Passage>> pages = new TreeMap<>();

    /** Reads every page in {@code folder}. */
    Handbook(Path folder) {
        for (Path file : Folders.entries(folder)) {
            String name = String.valueOf(file.getFileName());
            if (InputFiles.hasExtension(file, ".md")) {
                pages.put(name, PageReader.read(name, InputFiles.text(file).text()));
            }
        }
        pages.values().removeIf(List::isEmpty);
    }

    /** The first passage of each page, in the order of their titles. */
    List<Passage> titles() {
        return pages.values().stream()
                .map(page -> page.get(0))
                .sorted(Comparator.comparing(Passage::text, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    List<Passage> page(String name) {
        return pages.getOrDefault(name, List.of());
    }

    /** Where a link such as {@code ide.md#keys} or {@code #keys} leads from a page. */
    Optional<Passage> follow(String from, String link) {
        String[] parts = link.split("#", 2);
        return page(parts[0].isEmpty() ? from : parts[0]).stream()
                .filter(passage -> parts.length == 1
                        || (passage.isHeading() && anchor(passage.heading()).equals(parts[1])))
                .findFirst();
    }

    /** The passages that have every word of the query: headings, then rows that it begins, and then the rest. */
    List<Passage> search(String query) {
        String wanted = query.toLowerCase(Locale.ROOT).strip();
        List<String> words = List.of(wanted.split("\\s+", -1));
        return pages.values().stream()
                .flatMap(List::stream)
                .filter(passage -> words.stream().allMatch(passage.text().toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.comparing((Passage passage) -> !passage.isHeading())
                        .thenComparing(passage ->
                                !passage.text().toLowerCase(Locale.ROOT).startsWith(wanted)))
                .limit(MOST_FOUND)
                .toList();
    }

    /**
     * The row of a table that defines a word of a source or script. Of a script's commands that have the word, it is
     * the one with most words of {@code line}.
     */
    Optional<Passage> define(String word, String line, boolean script) {
        Set<String> beside = Set.copyOf(names(line));
        String wanted = word.toLowerCase(Locale.ROOT);
        return (script ? FOR_SCRIPTS : FOR_MICROCODE)
                .stream()
                        .flatMap(name -> page(name).stream()
                                .filter(row -> row.kind() == Passage.Kind.TABLE_ROW
                                        && defined(row).contains(wanted))
                                .max(Comparator.comparingDouble(row -> likeness(defined(row), beside, script)))
                                .stream())
                        .findFirst();
    }

    /** Shorter rows win a tie, so that {@code run} is not taken for {@code run until int}. */
    private static double likeness(List<String> defined, Set<String> line, boolean script) {
        return (script ? defined.stream().distinct().filter(line::contains).count() : 0) - defined.size() / 1000.0;
    }

    /** The names in the first cell of a row that has code. */
    private static List<String> defined(Passage row) {
        return row.cells().stream()
                .map(cell -> cell.stream()
                        .filter(Passage.Words::code)
                        .flatMap(words -> names(words.text()).stream())
                        .toList())
                .filter(names -> !names.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<String> names(String text) {
        return List.of(text.toLowerCase(Locale.ROOT).split("[\\s,|=()\\[\\]!]+", -1));
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
    }
}
