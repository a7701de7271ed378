package i750.host.script;

import i750.common.text.InputException;
import i750.isa.image.DebugInfo;
import i750.isa.image.Program;
import i750.simulator.pb.Microcode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The programs that a case has loaded or stored so far. They follow from its place, so they are not state. */
public final class Programs {
    private final Script script;
    private final boolean asReference;
    private final Script.Case owner;
    private final List<ScriptStatement> statements;
    private final ProgramTools tools;
    private final RunFiles files;
    private final List<Integer> places = new ArrayList<>();
    private final Map<Integer, Program> built = new HashMap<>();

    /** {@code asReference} takes the program of each {@code reference} line in place of the one before it. */
    Programs(Script script, Script.Case owner, ProgramTools tools, RunFiles files, boolean asReference) {
        this.script = script;
        this.asReference = asReference;
        this.owner = owner;
        this.statements = owner.statements();
        this.files = files;
        this.tools = tools;
        for (int place = statements.size() - 1; place >= 0; place--) {
            if (statements.get(place).storesProgram()) {
                places.add(place);
            }
        }
    }

    /** The programs of a planned case, built now: all but those that wait for a file which the script saves. */
    public static List<Program> all(Script script, Script.Case chosen, Environment environment) {
        Programs programs = new Programs(script, chosen, environment.tools(), environment.files(), false);
        programs.places.removeIf(programs::isSaved);
        return programs.before(chosen.statements().size());
    }

    private boolean isSaved(int place) {
        if (statements.get(place).programFiles().stream().anyMatch(file -> files.isSaved(owner, place, file))) {
            return true;
        }
        try {
            at(place);
            return false;
        } catch (InputException perhapsForAnInclude) {
            return statements.subList(0, place).stream().anyMatch(earlier -> earlier.is("save"));
        }
    }

    /** The program that statement {@code place} names. */
    public Program at(int place) {
        if (asReference
                && place + 1 < statements.size()
                && statements.get(place + 1).is("reference")) {
            return at(place + 1);
        }
        ScriptStatement statement = statements.get(place);
        return built.computeIfAbsent(place, unused -> {
            List<Path> paths = statement.programFiles().stream()
                    .map(file -> files.input(owner, place, file))
                    .toList();
            return FileFaults.blaming(
                    statement.span(), () -> tools.program(paths, constants(script, owner, statement, tools)));
        });
    }

    /** The values of a statement's {@code -D}, which can use the script's names but no program's. */
    static Map<String, Long> constants(
            Script script, Script.Case owner, ScriptStatement statement, ProgramTools tools) {
        ScriptSymbols symbols = new ScriptSymbols(script.definitions(), owner.values(), List::of, tools);
        Map<String, Long> constants = new LinkedHashMap<>();
        for (int i = 0; i < statement.words("CONSTANT").size(); i++) {
            constants.put(
                    statement.words("CONSTANT").get(i).text(),
                    symbols.number(statement.words("VALUE").get(i)));
        }
        return constants;
    }

    /** Those from before statement {@code place}: the ones loaded, then the ones stored, each latest first. */
    public List<Program> before(int place) {
        List<Program> loaded = new ArrayList<>();
        List<Program> stored = new ArrayList<>();
        for (int earlier : places) {
            if (earlier < place) {
                (statements.get(earlier).is("load") ? loaded : stored).add(at(earlier));
            }
        }
        loaded.addAll(stored);
        return loaded;
    }

    /** The source of the word that microcode RAM now holds at {@code address}. The most fully loaded part wins. */
    static Optional<DebugInfo.Word> sourceOf(List<Program> programs, Microcode code, int address) {
        DebugInfo.Word best = null;
        double most = 0;
        for (Program program : programs) {
            OverlayPresence parts = new OverlayPresence(program);
            for (DebugInfo.Word word : program.debug().words()) {
                double share =
                        word.address() == address && parts.holds(word, code) ? parts.share(word.overlay(), code) : 0;
                if (share > most) {
                    best = word;
                    most = share;
                }
            }
        }
        return Optional.ofNullable(best);
    }
}
