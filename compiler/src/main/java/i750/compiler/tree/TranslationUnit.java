package i750.compiler.tree;

import i750.isa.image.Origin;
import java.util.List;

/**
 * One checked source.
 *
 * @param objects those that last for the whole run, defined here or not
 */
public record TranslationUnit(List<Defined> functions, List<Entity> objects, List<Enumerator> enumerators) {
    /**
     * A function with its body.
     *
     * @param end its closing brace
     * @param overlay empty if it is resident
     * @param isRoutine it is called from a command list
     */
    public record Defined(
            Entity entity,
            List<Entity> parameters,
            List<Entity> locals,
            List<CStatement> body,
            Origin end,
            String overlay,
            boolean isRoutine) {}
}
