package i750.linker;

import i750.assembler.Assembler;
import i750.assembler.object.ObjectFile;
import i750.common.text.Source;
import i750.isa.Field;
import i750.isa.image.DebugInfo;
import i750.isa.image.Image;
import i750.isa.image.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;

/** Builds programs from text, and looks into them. The files are called {@code 1.uc}, {@code 2.uc} and so on. */
public final class Programs {
    public static final Path ROOT = Path.of(System.getProperty("i750.root"));
    public static final Path RESOURCES = ROOT.resolve("linker/src/test/resources");

    private Programs() {}

    public static List<ObjectFile> objects(String... sources) {
        List<ObjectFile> objects = new ArrayList<>();
        for (String text : sources) {
            objects.add(Assembler.assemble(new Source((objects.size() + 1) + ".uc", text))
                    .objectOrThrow());
        }
        return objects;
    }

    public static Program link(String... sources) {
        return Linker.link(objects(sources));
    }

    public static byte[] resource(String name) {
        try {
            return Files.readAllBytes(RESOURCES.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String resource) {
        return new String(resource(resource), StandardCharsets.UTF_8);
    }

    public static DebugInfo.Symbol symbol(Program program, String name) {
        return program.debug().symbols().stream()
                .filter(symbol -> symbol.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static int value(Program program, String name) {
        return (int) symbol(program, name).value();
    }

    public static NavigableMap<Integer, Long> code(Program program) {
        return program.image().words(Image.Memory.CODE, Image.RESIDENT);
    }

    public static int field(Program program, int address, Field field) {
        return program.image().format().get(field, code(program).get(address));
    }
}
