package i750.cli.debug;

import i750.common.text.Spelling;
import i750.debugger.session.DebugException;
import java.util.List;
import java.util.Locale;

/** Every command, in the order of the help and the manual. */
final class Verbs {
    record Group(String title, List<Verb> verbs) {}

    static final List<Group> GROUPS = List.of(
            new Group("Running", RunVerbs.FORWARDS),
            new Group("Backwards", RunVerbs.BACKWARDS),
            new Group("Stopping", BreakVerbs.ALL),
            new Group("Looking", LookVerbs.ALL),
            new Group("The session", SessionVerbs.ALL));

    private Verbs() {}

    static List<Verb> all() {
        return GROUPS.stream().flatMap(group -> group.verbs().stream()).toList();
    }

    /** The command with this name or short form, or the only one that starts so. */
    static Verb named(String word) {
        String name = word.toLowerCase(Locale.ROOT);
        List<Verb> found =
                all().stream().filter(verb -> verb.spellings().contains(name)).toList();
        if (found.isEmpty()) {
            found = all().stream().filter(verb -> verb.name().startsWith(name)).toList();
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        if (!found.isEmpty()) {
            throw new DebugException(word + " could be "
                    + String.join(" or ", found.stream().map(Verb::name).toList()));
        }
        throw new DebugException("there is no command " + word + "; "
                + Spelling.nearest(name, all().stream().map(Verb::name).toList())
                        .map(near -> "did you mean " + near + "?")
                        .orElse("`help` lists them"));
    }
}
