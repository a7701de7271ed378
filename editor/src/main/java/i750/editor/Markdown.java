package i750.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes Markdown, and takes it out again for those who cannot show it. */
public final class Markdown {
    private static final String SPECIAL = "\\`*_[]<>#|&~!";
    private static final Pattern MARK_UP = Pattern.compile("\\\\(\\p{Punct})|`([^`]*)`");

    private Markdown() {}

    /** A user's words, such as a comment, in a form that shows as written. */
    static String escape(String text) {
        StringBuilder out = new StringBuilder();
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean startsBlock = (at == 0 || text.charAt(at - 1) == '\n') && "-+=".indexOf(c) >= 0;
            out.append(SPECIAL.indexOf(c) >= 0 || startsBlock ? "\\" : "").append(c);
        }
        return out.toString();
    }

    static String code(String text) {
        return text.contains("`") || text.isEmpty() ? escape(text) : "`" + text + "`";
    }

    static String of(Hover.Block block) {
        if (block instanceof Hover.Code code) {
            String fence = "```";
            while (code.text().contains(fence)) {
                fence += fence;
            }
            return fence + "i750\n" + code.text() + "\n" + fence;
        }
        if (block instanceof Hover.Table table) {
            List<String> lines = new ArrayList<>();
            for (List<String> row : table.rows()) {
                lines.add(row.stream()
                        .map(cell -> cell.replaceAll("(?<!\\\\)\\|", "\\\\|").replace('\n', ' '))
                        .collect(Collectors.joining(" | ", "| ", " |")));
            }
            lines.add(1, "| --- ".repeat(table.rows().get(0).size()) + "|");
            return String.join("\n", lines);
        }
        return ((Hover.Prose) block).markdown();
    }

    /** A paragraph without its backticks and escapes. */
    public static String plain(String markdown) {
        return MARK_UP.matcher(markdown)
                .replaceAll(found -> Matcher.quoteReplacement(found.group(found.group(1) != null ? 1 : 2)));
    }

    static String plain(Hover.Block block) {
        if (!(block instanceof Hover.Table table)) {
            return block instanceof Hover.Code code ? code.text() : plain(of(block));
        }
        int[] widths = new int[table.rows().get(0).size()];
        for (List<String> row : table.rows()) {
            Arrays.setAll(widths, at -> Math.max(widths[at], plain(row.get(at)).length() + 2));
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : table.rows()) {
            StringBuilder line = new StringBuilder();
            for (int at = 0; at < widths.length; at++) {
                String cell = plain(row.get(at));
                line.append(cell).append(" ".repeat(widths[at] - cell.length()));
            }
            lines.add(line.toString().stripTrailing());
        }
        return String.join("\n", lines);
    }
}
