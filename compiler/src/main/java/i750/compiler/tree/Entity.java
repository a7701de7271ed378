package i750.compiler.tree;

import i750.isa.image.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object or a function. Its declarations and its definition fill it in. */
public final class Entity {
    public enum Home {
        /** A parameter or a variable of one call. */
        AUTOMATIC,
        /** It lasts for the whole run, and only its own file can name it. */
        STATIC,
        EXTERNAL
    }

    /** A word of an object's first contents: {@code value}, added to the address of {@code base} if there is one. */
    public record Datum(@Nullable Entity base, int value) {}

    /** Empty for a string or a compound literal. */
    public final String name;

    public final Home home;
    public CType type;
    public Origin origin;
    public boolean isRegister;
    /** An object has been given storage, or a function a body. */
    public boolean isDefined;
    /** Every declaration in the file says {@code inline} and none {@code extern}, so other files cannot see its body. */
    public boolean isOnlyInline;
    /** Some declaration says {@code inline}. */
    public boolean isInline;
    /** It stands for the number of the overlay that has its name. */
    public boolean isOverlay;

    public boolean neverReturns;
    /** A static object's initialiser, word by word. */
    public @Nullable List<Datum> contents;
    /** The function in which it is declared, if it has no linkage. */
    public @Nullable Entity owner;
    /** The last line on which a local name is in scope. */
    public int lastLine;

    public Entity(String name, Home home, CType type, Origin origin) {
        this.name = name;
        this.home = home;
        this.type = type;
        this.origin = origin;
    }

    public boolean isFunction() {
        return type instanceof CType.Callable;
    }
}
