package i750.host.script;

import i750.common.text.Diagnostic;
import i750.common.text.InputException;
import i750.common.text.Span;
import i750.host.script.ScriptWords.Role;
import i750.isa.image.Program;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the mistakes that a run of a script would meet in its names and files, without running it. */
public final class ScriptCheck {
    private static final int CASES_A_LOOP = 4;

    private final Script script;
    private final ProgramTools tools;
    private final Set<Diagnostic> errors = new LinkedHashSet<>();
    private final Set<String> written = new HashSet<>();

    private ScriptCheck(Script script, ProgramTools tools) {
        this.script = script;
        this.tools = tools;
    }

    /** The mistakes of {@code script} beyond those of reading it. Checks end at a program that fails or that it saves. */
    public static List<Diagnostic> check(Script script, ProgramTools tools) {
        ScriptCheck check = new ScriptCheck(script, tools);
        // Each -D would be a build of its own, so the first few values of a `for` stand for the rest.
        Map<Span, Integer> checked = new HashMap<>();
        script.cases().stream()
                .filter(one -> checked.merge(one.span(), 1, Integer::sum) <= CASES_A_LOOP)
                .forEach(check::check);
        return check.errors.stream().limit(ScriptReader.MAX_ERRORS).toList();
    }

    private void check(Script.Case one) {
        Programs programs = new Programs(script, one, tools, new RunFiles(), false);
        List<Program> loaded = List.of();
        for (int place = 0; place < one.statements().size(); place++) {
            ScriptStatement statement = one.statements().get(place);
            List<Program> known = loaded;
            for (Map.Entry<Word, Role> word : ScriptWords.roles(statement).entrySet()) {
                try {
                    check(
                            word.getKey(),
                            word.getValue(),
                            new ScriptSymbols(script.definitions(), one.values(), () -> known, tools));
                } catch (InputException e) {
                    errors.addAll(FileFaults.placed(e, word.getKey().span()).diagnostics());
                }
            }
            if (statement.programFiles().stream()
                    .anyMatch(file -> written.contains(String.valueOf(file.getFileName())))) {
                return;
            }
            try {
                if (statement.namesProgram()) {
                    programs.at(place);
                    loaded = programs.before(place + 1);
                }
            } catch (InputException e) {
                errors.addAll(e.diagnostics());
                return;
            }
        }
    }

    private void check(Word word, Role role, ScriptSymbols symbols) {
        switch (role) {
            case VALUE -> symbols.number(word);
            case LOCATION -> {
                if (!ScriptWords.isLocation(word.text())
                        && symbols.alias(word.text()).isEmpty()) {
                    throw symbols.noRegister(word, ScriptWords.locations());
                }
            }
            case OVERLAY -> symbols.withOverlay(word);
            case OUTPUT -> written.add(String.valueOf(ScriptLiterals.path(word).getFileName()));
            case INPUT -> {
                Path file = ScriptLiterals.input(word);
                if (!Files.exists(file) && !written.contains(String.valueOf(file.getFileName()))) {
                    throw word.error("there is no file " + word.text());
                }
            }
            default -> {}
        }
    }
}
