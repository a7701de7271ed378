package i750.assembler.check;

import i750.assembler.object.NamedAccess;
import i750.assembler.object.Symbol;
import i750.isa.Operand;
import i750.isa.effects.Part;
import i750.isa.effects.PartSet;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Warns where a write by one {@code .reg} name destroys what another name for that register still needs. A value that
 * is written by one name and only read by another is being handed over, as an argument or a result is.
 */
final class NameChecks {
    private final DecodedProgram code;
    private final Paths paths;
    private final Findings findings;

    NameChecks(DecodedProgram code, Paths paths, Findings findings) {
        this.code = code;
        this.paths = paths;
        this.findings = findings;
    }

    void run() {
        Map<Operand, String> firstNames = new HashMap<>();
        PartSet shared = PartSet.NONE;
        for (int number = 0; number < code.size(); number++) {
            for (NamedAccess access : code.source(number).names()) {
                Part part = Part.of(access.register());
                if (part != null
                        && !firstNames
                                .computeIfAbsent(access.register(), unused -> access.name())
                                .equals(access.name())) {
                    shared = shared.or(PartSet.of(part));
                }
            }
        }
        for (int number = 0; number < code.size(); number++) {
            for (NamedAccess access : code.source(number).names()) {
                Part part = Part.of(access.register());
                if (access.written() && part != null && shared.has(part)) {
                    bothRead(number, access, part);
                    neverRead(number, access, part);
                }
            }
        }
    }

    /** The value is in use by its own name, and is also read by another, with no return or file between. */
    private void bothRead(int writer, NamedAccess write, Part part) {
        BitSet readers = paths.fate(writer, part, false).readers();
        if (readers.stream()
                .anyMatch(reader -> names(reader, write.register(), false).contains(write.name()))) {
            readers.stream()
                    .filter(reader -> code.program.owner(reader) == code.program.owner(writer))
                    .forEach(reader -> names(reader, write.register(), false).stream()
                            .filter(name -> !name.equals(write.name()))
                            .forEach(name -> warn(writer, write, name, reader)));
        }
    }

    /** The value is written over by another name before it is read, and its own name then reads that. */
    private void neverRead(int writer, NamedAccess write, Part part) {
        Fate fate = paths.fate(writer, part, true);
        for (int replacer : fate.isLost() ? fate.replacers().stream().toArray() : new int[0]) {
            for (String name : names(replacer, write.register(), true)) {
                paths.fate(replacer, part, true).readers().stream()
                        .filter(reader -> !name.equals(write.name())
                                && names(reader, write.register(), false).contains(write.name()))
                        .forEach(reader ->
                                warn(replacer, new NamedAccess(name, write.register(), true), write.name(), reader));
            }
        }
    }

    private List<String> names(int word, Operand register, boolean written) {
        return code.source(word).names().stream()
                .filter(access -> access.register() == register && access.written() == written)
                .map(NamedAccess::name)
                .toList();
    }

    private void warn(int writer, NamedAccess write, String victim, int reader) {
        findings.add(
                Warning.SHARED_REGISTER,
                writer,
                Symbol.asWritten(write.name()) + " and " + Symbol.asWritten(victim) + " are both "
                        + write.register().spelling() + ", so this overwrites " + Symbol.asWritten(victim)
                        + " while it is still needed",
                "give one of them another register; if they are meant as one, write `.reg " + Symbol.asWritten(victim)
                        + ", " + Symbol.asWritten(write.name()) + "`",
                reader,
                Symbol.asWritten(victim) + " is read here");
    }
}
