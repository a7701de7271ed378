package i750.assembler.syntax;

import i750.common.text.Diagnostic;
import i750.common.text.Span;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a line that the grammar refuses, from its tokens and the one at which the parser stopped. */
final class SyntaxErrors {
    private final List<Token> tokens;
    private final TreeBuilder places;

    SyntaxErrors(List<Token> tokens, TreeBuilder places) {
        this.tokens = tokens;
        this.places = places;
    }

    static Mistake tooDeep(Span span) {
        return new Mistake(span, "this expression is nested deeper than the limit of " + Limits.NESTING);
    }

    static Diagnostic unknownDirective(Span span) {
        Diagnostic error = Diagnostic.error(span, "there is no directive " + span.text());
        return switch (span.text().toLowerCase(Locale.ROOT)) {
            case ".ifdef" -> error.withHelp("write .if defined(NAME)");
            case ".ifndef" -> error.withHelp("write .if !defined(NAME)");
            case ".elif", ".elseif" -> error.withHelp("put another .if inside the .else");
            case ".define", ".const" -> error.withHelp("a constant is written .equ NAME, EXPR");
            case ".db", ".byte", ".short" -> error.withHelp("data RAM holds 16-bit words: write .dw");
            case ".text" -> error.withHelp("did you mean .code?");
            default -> error.suggesting(Directive.spellings());
        };
    }

    /** The directive that a misspelt one was meant to be, so that its block still opens or closes. */
    static @Nullable Directive meant(Span span) {
        Directive exact = Directive.named(span.text());
        if (exact != null) {
            return exact;
        }
        return switch (span.text().toLowerCase(Locale.ROOT)) {
            case ".ifdef", ".ifndef" -> Directive.IF;
            case ".endmacro" -> Directive.ENDM;
            case ".endrept", ".endrep" -> Directive.ENDR;
            default -> {
                Diagnostic.Fix fix = unknownDirective(span).fix();
                yield fix == null ? null : Directive.named(fix.text());
            }
        };
    }

    /** Explains a line that cannot go on at token {@code at}. Its statement starts at {@code first}; -1 for a bare expression. */
    Diagnostic explain(int first, int at) {
        if (type(first) == MicrocodeParser.DIRECTIVE && type(first + 1) == MicrocodeParser.COLON) {
            String ours = "@" + text(first).substring(1);
            return Diagnostic.error(span(first), "a local label starts with @, as in " + ours)
                    .withFix(new Diagnostic.Fix("Change to " + ours, span(first), ours));
        }
        if (type(first) == MicrocodeParser.DIRECTIVE && Directive.named(text(first)) == null) {
            return unknownDirective(span(first));
        }
        Diagnostic foreign = foreignNotation(first, at);
        if (foreign != null) {
            return foreign;
        }
        int open = unclosed(at);
        boolean afterValue = endsValue(at - 1);
        if (open >= 0 && afterValue) {
            return Diagnostic.error(span(open), "this " + text(open) + " is never closed");
        }
        if (open < 0 && (type(at) == MicrocodeParser.RIGHT || type(at) == MicrocodeParser.RIGHT_SQUARE) && afterValue) {
            return Diagnostic.error(span(at), "this " + text(at) + " closes nothing");
        }
        if (at == first && type(at) == MicrocodeParser.COLON && type(at - 1) == MicrocodeParser.COLON) {
            return Diagnostic.error(span(at), "a label ends with one colon")
                    .withHelp("to share it with other files, add .global NAME");
        }
        if (at == first) {
            return Diagnostic.error(span(at), "a line cannot start with " + text(at))
                    .withHelp("a line is a label, clauses such as r1 = r2, a macro call or a directive");
        }
        return afterValue ? afterValue(first, at) : missingValue(at);
    }

    /** Other assemblers' habits, and what word processors do to text. */
    private @Nullable Diagnostic foreignNotation(int first, int at) {
        for (int i = first; i <= at + 1 && i < tokens.size(); i++) {
            boolean slashes = text(i).equals("/")
                    && (text(i + 1).equals("/") || text(i + 1).equals("*"));
            if (slashes || (i == first && text(i).equals("#"))) {
                return Diagnostic.error(span(i), "a comment starts with ; and a directive with a dot");
            }
            if (type(i) == MicrocodeParser.OTHER && i <= at) {
                return strayCharacter(i);
            }
        }
        for (int i = first + 1; i <= at + 1 && i < tokens.size(); i++) {
            if (type(i) == MicrocodeParser.ASSIGN && text(i - 1).length() == 1 && "+-&|^*/".contains(text(i - 1))) {
                return Diagnostic.error(
                                places.span(tokens.get(i - 1), tokens.get(i)), "there is no " + text(i - 1) + "=")
                        .withHelp(
                                "*/".contains(text(i - 1))
                                        ? "the ALU cannot multiply or divide"
                                        : "compute alu = X " + text(i - 1) + " Y, and move alu on the next line");
            }
        }
        for (int i = Math.max(first, at - 3); i < at; i++) {
            if (type(i) == MicrocodeParser.NAME
                    && type(i + 1) == MicrocodeParser.MINUS
                    && type(i + 3) == MicrocodeParser.ASSIGN) {
                Span word = places.span(tokens.get(i), tokens.get(i + 2));
                return Diagnostic.error(word, "there is no operand " + word.text())
                        .suggesting(Reserved.spellings(Reserved.Kind.OPERAND));
            }
        }
        if (type(first) == MicrocodeParser.NAME && at > first) {
            Directive undotted = Directive.named("." + text(first));
            int name = text(first).equalsIgnoreCase("def") ? first + 1 : first;
            if (undotted != null || text(name + 1).matches("(?i)\\.?equ")) {
                return Diagnostic.error(
                        span(first), "write this as " + (undotted == null ? Directive.EQU : undotted).usage());
            }
            if ((at == first + 2 && type(at) == MicrocodeParser.ASSIGN && Reserved.of(text(first)) == null)
                    || (at == first + 1 && startsStatement(at) && Reserved.of(text(first)) == null)) {
                return Diagnostic.error(span(first), "a label ends with a colon")
                        .withFix(new Diagnostic.Fix("Add a colon", span(first), text(first) + ":"));
            }
        }
        return null;
    }

    private boolean startsStatement(int at) {
        return type(at) == MicrocodeParser.DIRECTIVE
                || type(at) == MicrocodeParser.GOTO
                || type(at) == MicrocodeParser.IF;
    }

    private Diagnostic strayCharacter(int at) {
        Span span = span(at);
        int c = span.lineText().codePointAt(span.column() - 1);
        return Diagnostic.error(
                span,
                switch (c) {
                    case 0x2018, 0x2019, 0x201A, 0x91, 0x92, '`', 0xB4 -> "write a straight quote (') for this one";
                    case 0x201C, 0x201D, 0x201E, 0x93, 0x94 -> "write a straight quote (\") for this one";
                    case 0x2010, 0x2011, 0x2013, 0x2014, 0x2212, 0x96 -> "write a plain hyphen (-) for this dash";
                    case '"', '\'' -> "this quote is never closed";
                    case '#' -> "a constant needs no #, and a comment starts with ;";
                    case '$' -> "there is no $; write hexadecimal as 0xFF, and use a label for an address";
                    case '\\' -> "a line cannot be continued, and a macro names its parameters without a backslash";
                    default ->
                        (c > ' ' && c < 0x7F ? Character.toString(c) : String.format("the character U+%04X", c))
                                + (Character.isLetter(c)
                                        ? " cannot be in a name: use A to Z, digits and _"
                                        : " has no meaning outside a comment");
                });
    }

    private Diagnostic missingValue(int at) {
        String before = type(at - 1) == MicrocodeParser.COMMA ? "comma" : text(at - 1);
        String wanted = switch (type(at - 1)) {
            case MicrocodeParser.GOTO -> "a label";
            case MicrocodeParser.IF -> "a condition, such as zero or cnt != 0,";
            case MicrocodeParser.ELSE -> "goto";
            case MicrocodeParser.VIA -> "a or b";
            case MicrocodeParser.KEEP -> "cc";
            case MicrocodeParser.USE -> "cnt2";
            case MicrocodeParser.COMMA -> "another clause or argument";
            case MicrocodeParser.MACRO -> "the macro's name";
            case MicrocodeParser.STAR -> "an operand or a constant";
            default -> "a value";
        };
        if (at >= tokens.size()) {
            return Diagnostic.error(span(at - 1), wanted + " must follow this " + before);
        }
        Diagnostic error = Diagnostic.error(span(at), wanted + " must follow the " + before + ", not " + text(at));
        if (type(at) == MicrocodeParser.ELSE) {
            return error.withHelp("else is part of its if, with no comma before it");
        }
        return Reserved.of(text(at)) != null ? error.withHelp(text(at) + " is a reserved word") : error;
    }

    private Diagnostic afterValue(int first, int at) {
        int clause = at - 1;
        while (clause > first && type(clause - 1) != MicrocodeParser.COMMA) {
            clause--;
        }
        boolean jumps = false;
        boolean asks = false;
        for (int i = clause; i < at; i++) {
            jumps |= type(i) == MicrocodeParser.GOTO;
            asks = type(i) == MicrocodeParser.QUESTION || (asks && type(i) != MicrocodeParser.COLON);
        }
        Span place = span(Math.min(at, tokens.size() - 1));
        if (type(clause) == MicrocodeParser.IF && !jumps) {
            return Diagnostic.error(place, "write a branch as if CONDITION goto LABEL")
                    .withHelp(
                            type(at) == MicrocodeParser.ASSIGN
                                    ? "a counter is tested with cnt == 0 or cnt != 0"
                                    : null);
        }
        if (asks || at >= tokens.size()) {
            return Diagnostic.error(
                    place, asks ? "write a choice as TEST ? THEN : OTHERWISE" : "the line ends too soon");
        }
        Directive directive = Directive.named(text(first));
        if (directive != null) {
            return Diagnostic.error(place, "write this as " + directive.usage());
        }
        if (type(at) == MicrocodeParser.COLON) {
            return Diagnostic.error(place, "a label is one name, at the start of its line");
        }
        if (first < 0 && type(at) == MicrocodeParser.ASSIGN) {
            return Diagnostic.error(place, "write == to compare");
        }
        if (type(at) == MicrocodeParser.ASSIGN || text(at).equals("==")) {
            return Diagnostic.error(place, "a transfer is one destination, then =, then one source");
        }
        boolean startsClause = endsValue(at) || startsStatement(at) || Reserved.of(text(at)) != null;
        return Diagnostic.error(place, text(at) + " cannot follow " + text(at - 1))
                .withHelp(startsClause ? "clauses and arguments are separated by commas" : null);
    }

    /** The innermost bracket that is open before token {@code at}, or -1. */
    private int unclosed(int at) {
        int closed = 0;
        for (int i = at - 1; i >= 0; i--) {
            if (type(i) == MicrocodeParser.RIGHT || type(i) == MicrocodeParser.RIGHT_SQUARE) {
                closed++;
            } else if ((type(i) == MicrocodeParser.LEFT || type(i) == MicrocodeParser.LEFT_SQUARE) && --closed < 0) {
                return i;
            }
        }
        return -1;
    }

    private boolean endsValue(int at) {
        return switch (type(at)) {
            case MicrocodeParser.NAME,
                    MicrocodeParser.NUMBER,
                    MicrocodeParser.CHARACTER,
                    MicrocodeParser.STRING,
                    MicrocodeParser.STEP,
                    MicrocodeParser.RIGHT,
                    MicrocodeParser.RIGHT_SQUARE -> true;
            default -> false;
        };
    }

    private int type(int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at).getType() : Token.EOF;
    }

    private String text(int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at).getText() : "";
    }

    private Span span(int at) {
        return places.span(tokens.get(at));
    }
}
