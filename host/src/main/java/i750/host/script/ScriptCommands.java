package i750.host.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Every command, in the manual's order. */
public final class ScriptCommands {
    public record Group(String title, List<ScriptCommand> commands) {}

    public static final List<Group> GROUPS = List.of(
            new Group(
                    "Structure",
                    List.of(
                            ScriptReader.TEST,
                            ScriptReader.INCLUDE,
                            ScriptReader.DEFINE,
                            CaseLoops.LIST,
                            CaseLoops.RANGE)),
            new Group("The processor", ProcessorCommands.ALL),
            new Group("VRAM and the bus", MemoryCommands.ALL),
            new Group("Arrays and random data", ArrayCommands.ALL),
            new Group("The camera, capture and the CD-ROM", VscgaCommands.ALL),
            new Group("The 82750DB", DbCommands.ALL),
            new Group("Sound, clocks and keying", KagaCommands.ALL),
            new Group("The command list", ListCommands.ALL),
            new Group("The G332 and PC Video", VideoChipCommands.ALL),
            new Group("Running", RunCommands.ALL),
            new Group("The picture", DisplayCommands.ALL),
            new Group("Checking", ExpectCommands.ALL),
            new Group("Checking arrays", ArrayChecks.ALL),
            new Group("Checking pictures", PictureChecks.ALL),
            new Group("Comparing two programs", ReferenceCommands.ALL));

    private static final Map<String, List<ScriptCommand>> BY_NAME = new TreeMap<>();

    static {
        for (Group group : GROUPS) {
            for (ScriptCommand command : group.commands()) {
                for (String name : command.names()) {
                    BY_NAME.computeIfAbsent(name, unused -> new ArrayList<>()).add(command);
                }
            }
        }
    }

    private ScriptCommands() {}

    /** The forms of the command that starts with {@code name}. */
    public static List<ScriptCommand> named(String name) {
        return List.copyOf(BY_NAME.getOrDefault(name, List.of()));
    }

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }
}
