package i750.host.script;

import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.simulator.pb.Microcode;
import java.util.List;
import java.util.Optional;

/** The help for a run that has timed out, where the likely cause is an overlay that was never loaded. */
final class MissingOverlay {
    private MissingOverlay() {}

    /** Names the overlay of {@code label}, if that is not loaded. */
    static Optional<String> ofLabel(List<Program> programs, Microcode code, String label) {
        for (Program program : programs) {
            Optional<DebugInfo.Symbol> symbol = program.debug().symbol(label);
            if (symbol.isPresent()) {
                return symbol.map(DebugInfo.Symbol::overlay)
                        .filter(part -> part != Image.RESIDENT && isAbsent(new OverlayPresence(program), part, code))
                        .map(part -> program.debug().overlays().get(part - 1))
                        .map(name -> label + " is in overlay " + name + ", which is not loaded; `overlay " + name
                                + "` loads it");
            }
        }
        return Optional.empty();
    }

    /** Says so if the programs have overlays and none is loaded. */
    static Optional<String> ofAll(List<Program> programs, Microcode code) {
        List<Program> overlaid = programs.stream()
                .filter(program -> !program.image().overlays().isEmpty())
                .toList();
        if (overlaid.isEmpty() || !overlaid.stream().allMatch(program -> areAllAbsent(program, code))) {
            return Optional.empty();
        }
        List<String> names = overlaid.get(0).debug().overlays();
        return Optional.of("none of the program's overlays is loaded; "
                + (names.isEmpty()
                        ? "`overlay NAME` loads one, if the .dbg file is beside the .bin"
                        : "`overlay NAME` loads one, as in `overlay " + names.get(0) + "`"));
    }

    private static boolean areAllAbsent(Program program, Microcode code) {
        OverlayPresence parts = new OverlayPresence(program);
        return program.image().overlays().stream().allMatch(part -> isAbsent(parts, part, code));
    }

    private static boolean isAbsent(OverlayPresence parts, int part, Microcode code) {
        return parts.presence(part, code) == OverlayPresence.Presence.NOT_LOADED;
    }
}
