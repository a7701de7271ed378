package i750.assembler;

import i750.assembler.encode.LineEncoder;
import i750.assembler.expand.Expander;
import i750.assembler.expand.Includes;
import i750.assembler.expand.ObjectBuilder;
import i750.assembler.object.CodeWord;
import i750.assembler.object.ObjectFile;
import i750.assembler.pack.BlockPacker;
import i750.common.text.InputException;
import i750.common.text.Source;
import i750.isa.Format;
import java.util.List;
import java.util.Map;

/** Assembles sources. It does no input or output, and keeps nothing between calls. */
public final class Assembler {
    private Assembler() {}

    /** Assembles a source that includes only built-in files. */
    public static Assembly assemble(Source source) {
        return assemble(source, AssemblyOptions.DEFAULT);
    }

    /** Assembles one source with all that it includes. Its mistakes are in the result; nothing is thrown for them. */
    public static Assembly assemble(Source source, AssemblyOptions options) {
        return run(source, new Expander(options.format(), options.defines(), options.includes()), options);
    }

    /**
     * Assembles one line by itself. Any name in it that it does not define is taken to be another file's label.
     *
     * @throws InputException if it has a mistake, or is not one instruction
     */
    public static CodeWord line(Format format, String text) {
        Expander expander = new Expander(format, Map.of(), Includes.NONE);
        expander.evaluator.importUnknownNames();
        Source source = new Source("line", text);
        List<CodeWord> code =
                run(source, expander, AssemblyOptions.DEFAULT).objectOrThrow().code();
        if (code.size() != 1) {
            throw new InputException(source.span(1, 0, source.line(1).length()), "this is not one instruction");
        }
        return code.get(0);
    }

    private static Assembly run(Source source, Expander expander, AssemblyOptions options) {
        ObjectFile object = null;
        BlockPacker packer = new BlockPacker(expander, options.packing(), options.drafts());
        try {
            expander.expand(source, options.places());
            LineEncoder encoder = new LineEncoder(expander.evaluator, expander.messages, expander.format());
            object = new ObjectBuilder(expander).build(source.name(), slot -> {
                if (slot.block == null) {
                    return encoder.encode(slot);
                }
                packer.read(slot, slot.block);
                return null;
            });
            object = packer.pack(object);
        } catch (InputException pastALimit) {
            pastALimit.diagnostics().forEach(expander.messages::add);
        }
        return new Assembly(source, expander, object, packer.isProvisional());
    }
}
