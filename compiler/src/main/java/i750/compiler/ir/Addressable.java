package i750.compiler.ir;

import i750.isa.image.Origin;

/** Something whose value the linker decides. One that is neither a storage nor a procedure is a number. */
public class Addressable {
    /** Its name in C, until the program is written out: then its symbol, which nothing else has. */
    public String name;

    public Origin origin;
    /** It has external linkage. */
    public boolean isExternal;
    /** The C sources define it. */
    public boolean isDefined;

    public Addressable(String name, Origin origin) {
        this.name = name;
        this.origin = origin;
    }
}
