package i750.editor;

import i750.toolchain.build.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Finds the {@code .global} that an {@code .extern} means where no project or script says what is linked with what, as
 * under a makefile: the one in its folder or, failing that, the one in the workspace.
 */
final class LooseExterns {
    private LooseExterns() {}

    /** The names that go with {@code name} in that way. {@code doubt} hears if there is more than one to choose from. */
    static List<NameTable.Name> joined(Workspace workspace, NameTable.Name name, Consumer<String> doubt) {
        AssembledSource asking = name.table().module;
        String id = name.id();
        if (asking == null || !asking.shares(id)) {
            return List.of();
        }
        List<AssembledSource> sharers = workspace.catalogue.files(Language.MICROCODE).stream()
                .filter(file -> workspace.texts.read(file).text().contains(id))
                .flatMap(file -> workspace.modules(file).stream())
                .filter(module -> module.shares(id))
                .distinct()
                .toList();
        List<AssembledSource> definers =
                sharers.stream().filter(module -> module.own(id).isPresent()).toList();
        List<NameTable.Name> joined = new ArrayList<>();
        for (AssembledSource user : sharers) {
            if (workspace.isProject(user.unit.plan)
                    || definers.stream().anyMatch(definer -> definer.unit.plan.equals(user.unit.plan))) {
                continue;
            }
            Path folder = file(workspace, user).resolveSibling("");
            List<AssembledSource> beside = definers.stream()
                    .filter(definer ->
                            file(workspace, definer).resolveSibling("").equals(folder))
                    .toList();
            List<AssembledSource> group = new ArrayList<>(beside.isEmpty() ? definers : beside);
            List<Path> homes = group.stream()
                    .map(definer -> file(workspace, definer))
                    .distinct()
                    .toList();
            group.add(user);
            if (group.stream().noneMatch(module -> file(workspace, module).equals(file(workspace, asking)))) {
                continue;
            }
            if (homes.size() > 1) {
                doubt.accept(id + " in " + file(workspace, user).getFileName() + " could be that of "
                        + homes.stream()
                                .map(home -> String.valueOf(home.getFileName()))
                                .collect(Collectors.joining(" or "))
                        + "; list the sources that are linked together in an " + Project.FILE_NAME);
            } else {
                group.forEach(module -> joined.add(new NameTable.Name(module.names, id)));
            }
        }
        return joined;
    }

    private static Path file(Workspace workspace, AssembledSource module) {
        return workspace.texts.path(module.assembly.source().name());
    }
}
