package i750.ide.model;

import i750.common.text.Diagnostic;
import i750.common.text.Span;
import i750.debugger.session.Variable;
import i750.isa.Numbers;
import java.io.File;
import java.util.Locale;

/** How every part of the window writes places, numbers and sentences. Any thread may use it. */
public final class Wording {
    /** Stands before a value that is written. */
    public static final String ARROW = "→";

    private static final int ADDRESS_BITS = 9;

    private Wording() {}

    /** The file's name without its folder, and the line if there is one. */
    public static String place(Span span) {
        return new File(span.file()).getName() + (span.line() == 0 ? "" : ":" + span.line());
    }

    /** A diagnostic's message, and its help if it has any. */
    public static String message(Diagnostic problem) {
        return problem.message() + (problem.help() == null ? "" : "; " + problem.help());
    }

    /** An address in microcode or data RAM, as bare hex digits. */
    public static String address(int address) {
        return Numbers.digits(address, ADDRESS_BITS);
    }

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Such as {@code bit 3} or {@code bits 7:4}. */
    public static String bits(int high, int low) {
        return high == low ? "bit " + low : "bits " + high + ":" + low;
    }

    /** A register's name, and then its {@code .reg} names. */
    public static String names(Variable register) {
        return (register.name() + " " + String.join(", ", register.aliases())).strip();
    }

    /** The simulator's words, with real arrows in place of {@code ->}. */
    public static String withArrows(String text) {
        return text.replace("->", ARROW);
    }

    /** A text with one space for each run of white space, and none at its ends. */
    public static String oneLine(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? "" : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
