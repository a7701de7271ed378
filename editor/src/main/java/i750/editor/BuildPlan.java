package i750.editor;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to build: what the command line would be given.
 *
 * @param project the project file whose options hold
 * @param links false for an include that nothing uses, which is no program
 */
record BuildPlan(List<Path> files, @Nullable Path project, boolean links) {}
