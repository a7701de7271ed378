package i750.common.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message about one place.
 *
 * @param code what kind of fault it is, and {@code subject} the name that it is about: programs go by these, never by
 *     the wording
 * @param name the warning's name, as in {@code -Wname}; null for most errors
 * @param help what to do about it
 * @param notes other places that matter, such as the chain of macro calls, innermost first
 * @param fix an edit that cures it, for editors to offer
 */
public record Diagnostic(
        Severity severity,
        Span span,
        String message,
        Code code,
        String subject,
        @Nullable String name,
        @Nullable String help,
        List<Note> notes,
        @Nullable Fix fix) {

    public enum Severity {
        ERROR,
        WARNING
    }

    /** The faults that something tells apart from the rest. */
    public enum Code {
        /** A source or expression uses a name that it does not define. */
        UNDEFINED_NAME,
        /** No file of a link defines an external name. */
        UNDEFINED_GLOBAL,
        /** The code does not fit the microcode RAM. */
        NO_ROOM,
        OTHER
    }

    public record Note(Span span, String message) {}

    /** Replaces {@code span} with {@code text}. */
    public record Fix(String title, Span span, String text) {}

    public Diagnostic {
        notes = List.copyOf(notes);
    }

    public static Diagnostic error(Span span, String message) {
        return new Diagnostic(Severity.ERROR, span, message, Code.OTHER, "", null, null, List.of(), null);
    }

    public static Diagnostic undefined(Span span, String name) {
        return error(span, name + " is not defined").about(Code.UNDEFINED_NAME, name);
    }

    public static Diagnostic warning(@Nullable String name, Span span, String message) {
        return new Diagnostic(Severity.WARNING, span, message, Code.OTHER, "", name, null, List.of(), null);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public Diagnostic asError() {
        return new Diagnostic(Severity.ERROR, span, message, code, subject, name, help, notes, fix);
    }

    public Diagnostic withHelp(@Nullable String text) {
        return new Diagnostic(severity, span, message, code, subject, name, text, notes, fix);
    }

    public Diagnostic withFix(Fix edit) {
        return new Diagnostic(severity, span, message, code, subject, name, help, notes, edit);
    }

    public Diagnostic withNote(Span place, String text) {
        List<Note> more = new ArrayList<>(notes);
        more.add(new Note(place, text));
        return withNotes(more);
    }

    public Diagnostic withNotes(List<Note> all) {
        return new Diagnostic(severity, span, message, code, subject, name, help, all, fix);
    }

    public Diagnostic about(Code kind, String what) {
        return new Diagnostic(severity, span, message, kind, what, name, help, notes, fix);
    }

    /** The same fault, told at another place. The fix stays behind. */
    public Diagnostic movedTo(Span place, String text) {
        return new Diagnostic(severity, place, text, code, subject, name, help, notes, null);
    }

    /** A fault of a whole file, as an error at the {@code place} that asked for the file. */
    public Diagnostic askedForAt(Span place) {
        return error(place, span.file() + ": " + message).withHelp(help);
    }

    /** Offers the candidate nearest to the text of this message's span, if one is near. */
    public Diagnostic suggesting(Iterable<String> candidates) {
        return Spelling.nearest(span.text(), candidates)
                .map(near -> withHelp("did you mean " + near + "?").withFix(new Fix("Change to " + near, span, near)))
                .orElse(this);
    }

    /** The message as the command line prints it, ending with a line end. */
    public String render() {
        return DiagnosticText.render(this);
    }
}
