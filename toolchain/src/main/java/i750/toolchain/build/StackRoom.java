package i750.toolchain.build;

import i750.assembler.Assembler;
import i750.assembler.object.ObjectFile;
import i750.compiler.CCompiler;
import i750.isa.image.Image;
import i750.isa.image.Program;
import i750.linker.Linker;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Links a program whose C may recurse, and gives the stack the longest run of data RAM that is left. */
final class StackRoom {
    private StackRoom() {}

    static Program link(List<ObjectFile> objects) {
        boolean[] isNeeded = {false};
        objects.forEach(
                object -> object.forEachUse((name, origin) -> isNeeded[0] |= name.equals(CCompiler.STACK_POINTER)));
        if (!isNeeded[0]) {
            return Linker.link(objects);
        }
        Image image = link(objects, 0, 0).image();
        BitSet taken = new BitSet();
        image.words(Image.Memory.DATA, Image.RESIDENT).keySet().forEach(taken::set);
        taken.set(0);
        taken.set(image.format().capacity());
        int limit = 1;
        int top = 0;
        for (int start = taken.nextClearBit(0);
                start < taken.length();
                start = taken.nextClearBit(taken.nextSetBit(start))) {
            int last = taken.nextSetBit(start) - 1;
            if (last - start > top - limit) {
                limit = start;
                top = last;
            }
        }
        return link(objects, limit, top);
    }

    private static Program link(List<ObjectFile> objects, int limit, int top) {
        List<ObjectFile> all = new ArrayList<>(objects);
        all.add(Assembler.assemble(CCompiler.stack(limit, top)).objectOrThrow());
        return Linker.link(all);
    }
}
