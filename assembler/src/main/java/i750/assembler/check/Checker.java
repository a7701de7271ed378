package i750.assembler.check;

import i750.assembler.object.Linkage;
import i750.assembler.object.ObjectFile;
import i750.common.text.Diagnostic;
import java.util.List;

/** Finds code that assembles but is probably wrong. */
public final class Checker {
    private Checker() {}

    /**
     * Every warning that its line does not silence, in source order. The objects may be only part of a program: a
     * path that leaves them is not followed.
     */
    public static List<Diagnostic> check(List<ObjectFile> objects) {
        DecodedProgram code = new DecodedProgram(new Linkage(objects));
        Paths paths = new Paths(code);
        Findings findings = new Findings(code);
        for (int number = 0; number < code.size(); number++) {
            ValueChecks.run(findings, number, code, paths.before(number));
        }
        new UnitChecks(code, paths, findings).run();
        new ResultChecks(code, paths, findings).run();
        new NameChecks(code, paths, findings).run();
        new FlowChecks(code, paths, findings).run();
        return findings.inSourceOrder();
    }
}
