package i750.editor;

import i750.assembler.check.Warning;
import i750.assembler.index.Definition;
import i750.assembler.library.Library;
import i750.assembler.syntax.Directive;
import i750.assembler.syntax.Lexeme;
import i750.common.file.InputFiles;
import i750.isa.Format;
import i750.isa.Operand;
import i750.isa.Port;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Completes microcode: paths, directives and their arguments, and macros. {@link ClauseCompletion} does words. */
final class CodeCompletion {
    private static final Pattern INCLUDING =
            Pattern.compile("(?i)[^;\"]*\\.inc(lude|bin)\\h*\"((?:[^\"]*[/\\\\])?)[^\"/\\\\]*");
    private static final Pattern ALLOWING = Pattern.compile("(?i);.*allow\\((?:[^)]*[, ])?([\\w-]*)");

    private final AssembledSource module;
    private final Cursor cursor;
    private final Offers offers;

    private CodeCompletion(AssembledSource module, Cursor cursor, int start) {
        this.module = module;
        this.cursor = cursor;
        offers = new Offers(cursor.span(start, cursor.offset()));
    }

    static List<Completion> at(Workspace workspace, Cursor cursor) {
        return workspace.module(cursor.file()).map(module -> at(module, cursor)).orElse(List.of());
    }

    private static List<Completion> at(AssembledSource module, Cursor cursor) {
        String before = cursor.text().substring(0, cursor.offset());
        Matcher include = INCLUDING.matcher(before);
        if (include.matches()) {
            return new CodeCompletion(module, cursor, include.end(2))
                    .paths(include.group(2), include.group(1).equalsIgnoreCase("bin"));
        }
        String comment = Lexeme.commentOf(before);
        Matcher allow = ALLOWING.matcher(comment);
        if (allow.matches()) {
            return new CodeCompletion(
                            module, cursor, cursor.offset() - allow.group(1).length())
                    .warnings();
        }
        int start = PartialLine.wordStart(before, before.length());
        boolean inNumber = start < before.length() && Character.isDigit(before.charAt(start));
        if (!comment.isEmpty()
                || inNumber
                || before.chars().filter(c -> c == '"').count() % 2 == 1) {
            return List.of();
        }
        return new CodeCompletion(module, cursor, start).statement(start);
    }

    private List<Completion> paths(String below, boolean anyFile) {
        Predicate<Path> suitable = file -> !file.equals(cursor.path())
                && (anyFile || InputFiles.hasExtension(file, ".inc") || InputFiles.hasExtension(file, ".uc"));
        offers.addFiles(cursor.path().resolveSibling(""), below, suitable);
        module.unit.options.includeFolders().forEach(folder -> offers.addFiles(folder, below, suitable));
        if (below.isEmpty() && !anyFile) {
            Library.names().forEach(name -> offers.add(name, Kind.FILE, "built in", ""));
        }
        return offers.best();
    }

    private List<Completion> warnings() {
        for (Warning warning : Warning.values()) {
            offers.add(warning.spelling(), Kind.KEYWORD, "warning", warning.summary());
        }
        return offers.best();
    }

    private List<Completion> statement(int start) {
        List<Lexeme> typed = PartialLine.statement(Lexeme.of(cursor.text().substring(0, start)));
        Directive directive =
                typed.isEmpty() ? null : Directive.named(typed.get(0).text());
        if (directive != null) {
            arguments(directive, PartialLine.clauses(typed).size() - 1);
        } else if (!typed.isEmpty() && module.macro(typed.get(0).text()).isPresent()) {
            symbols(kind -> kind != Definition.Kind.MACRO);
            operands();
        } else if (PartialLine.isSubroutine(typed) && PackedWords.isPacked(module, cursor.file(), cursor.line())) {
            if (typed.get(0).text().equalsIgnoreCase("call")
                    && PartialLine.clauses(typed).size() == 1) {
                symbols(ClauseCompletion::canBeJumpedTo);
            } else {
                symbols(kind -> kind == Definition.Kind.VARIABLE);
                registers(Operand::isRegister);
            }
        } else {
            new ClauseCompletion(module, cursor, start, offers).offer();
            if (typed.isEmpty()) {
                if (PackedWords.isPacked(module, cursor.file(), cursor.line())) {
                    List.of("call", "return").forEach(word -> offers.add(word, Kind.KEYWORD, "", Docs.word(word)));
                }
                symbols(kind -> kind == Definition.Kind.MACRO);
                for (Directive each : Directive.values()) {
                    offers.add(each.spelling(), Kind.DIRECTIVE, each.usage(), each.doc());
                }
            }
        }
        return offers.best();
    }

    private void arguments(Directive directive, int argument) {
        switch (directive) {
            case FORMAT -> {
                for (Format format : Format.values()) {
                    offers.add(format.spelling(), Kind.KEYWORD, "the 82750" + format + "'s words", "");
                }
            }
            case EXTERN ->
                module.unit
                        .modules()
                        .forEach(other -> other.globals().stream()
                                .filter(name -> module.index.definitions(name).isEmpty())
                                .forEach(name -> offers.add(name, new NameTable.Name(other.names, name))));
            case GLOBAL ->
                symbols(kind -> kind == Definition.Kind.LABEL
                        || kind == Definition.Kind.DATA
                        || kind == Definition.Kind.CONSTANT
                        || kind == Definition.Kind.TABLE);
            case ENTRY -> symbols(ClauseCompletion::canBeJumpedTo);
            case TABLE -> symbols(kind -> argument > 0 && ClauseCompletion.canBeJumpedTo(kind));
            case REG -> {
                if (argument > 0) {
                    operands();
                }
            }
            case PACK -> registers(Operand::holdsValue);
            case APART -> {
                List.of("in1", "in2", "out1", "out2").forEach(fifo -> offers.add(fifo, Kind.OPERAND, "FIFO", ""));
                offers.add("stat", Kind.OPERAND, "the statistical decoder", "");
                registers(Operand::isPointer);
            }
            case VOLATILE -> registers(Operand::isPointer);
            case DW, SPACE, ORG, WORD, IF, ASSERT, BUDGET -> values();
            case EQU, SET, INCBIN -> {
                if (argument > 0) {
                    values();
                }
            }
            case REPT -> {
                if (argument == 0) {
                    values();
                }
            }
            default -> {}
        }
    }

    private void values() {
        symbols(kind ->
                kind != Definition.Kind.MACRO && kind != Definition.Kind.REGISTER && kind != Definition.Kind.VARIABLE);
        offers.addDefines(module, unused -> true);
        offers.addFunctions("lo", "hi", "defined");
    }

    private void symbols(Predicate<Definition.Kind> wanted) {
        module.index.visibleAt(module.nameOf(cursor.file()), cursor.line()).stream()
                .filter(name -> wanted.test(name.kind()))
                .forEach(name -> offers.addName(module, name));
    }

    /** The registers of a kind, by their own names and by those that {@code .reg} gave them. */
    private void registers(Predicate<Operand> wanted) {
        Format format = module.index.format();
        module.index.visibleAt(module.nameOf(cursor.file()), cursor.line()).stream()
                .filter(name -> name.kind() == Definition.Kind.REGISTER
                        && module.index.operand(name.span()).filter(wanted).isPresent())
                .forEach(name -> offers.addName(module, name));
        offers.addOperands(format, wanted.and(operand -> Port.A_DESTINATION.has(format, operand)));
    }

    private void operands() {
        Format format = module.index.format();
        offers.addOperands(format, operand -> Arrays.stream(Port.values()).anyMatch(port -> port.has(format, operand)));
    }
}
