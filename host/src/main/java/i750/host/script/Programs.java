package i750.host.script;

import i750.isa.image.DebugInfo;
import i750.isa.image.Program;
import i750.simulator.pb.Microcode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The programs that a case has loaded or stored so far. They follow from its place, so they are not state. */
public final class Programs {
    private final List<Statement> statements;
    private final Tools tools;
    private final List<Integer> places = new ArrayList<>();
    private final Map<Integer, Program> built = new HashMap<>();

    Programs(List<Statement> statements, Tools tools) {
        this.statements = statements;
        this.tools = tools;
        for (int place = statements.size() - 1; place >= 0; place--) {
            if (statements.get(place).namesProgram()) {
                places.add(place);
            }
        }
    }

    /** Every program that {@code statements} name, built now. */
    public static List<Program> all(List<Statement> statements, Tools tools) {
        return new Programs(statements, tools).before(statements.size());
    }

    /** The program that statement {@code place} names. */
    public Program at(int place) {
        Statement statement = statements.get(place);
        return built.computeIfAbsent(
                place, unused -> FileFaults.blaming(statement.span(), () -> tools.program(statement.programFiles())));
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
            Parts parts = new Parts(program);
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
