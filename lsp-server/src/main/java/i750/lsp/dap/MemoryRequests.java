package i750.lsp.dap;

import i750.common.text.Span;
import i750.debugger.session.CodeLine;
import i750.debugger.session.DebugException;
import i750.debugger.session.Debugger;
import i750.debugger.session.Space;
import i750.isa.Format;
import i750.isa.Numbers;
import i750.simulator.bus.Bus;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.DisassembledInstruction;
import org.eclipse.lsp4j.debug.DisassembledInstructionPresentationHint;
import org.eclipse.lsp4j.debug.ReadMemoryArguments;
import org.eclipse.lsp4j.debug.ReadMemoryResponse;
import org.eclipse.lsp4j.debug.WriteMemoryArguments;
import org.eclipse.lsp4j.debug.WriteMemoryResponse;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes and disassembles. A memory reference is an address on the bus, or one in data or microcode RAM after
 * {@code dram:} or {@code ucode:}. An instruction reference is a microcode address, and its offsets count words.
 */
final class MemoryRequests {
    private static final int MOST_INSTRUCTIONS = 1 << 14;
    private static final int BUS_ADDRESS_BITS = Integer.bitCount(Bus.ADDRESS_MASK);
    private static final int CODE_ADDRESS_BITS = Integer.bitCount(Format.RAM_WORDS - 1);

    private record Spot(Space space, long offset) {}

    private MemoryRequests() {}

    static String reference(Space space, int address) {
        return space == Space.BUS ? Numbers.bus(address & Bus.ADDRESS_MASK) : prefix(space) + Numbers.word(address);
    }

    static long instruction(Debugger debugger, String reference, @Nullable Integer offset) {
        return debugger.evaluate(reference.replaceFirst("^ucode:", "")) + Objects.requireNonNullElse(offset, 0);
    }

    static ReadMemoryResponse read(Debugger debugger, ReadMemoryArguments request) {
        if (request.getCount() < 0) {
            throw new DebugException("`count` cannot be negative");
        }
        Spot spot = spot(debugger, request.getMemoryReference(), request.getOffset());
        int readable = room(spot, request.getCount());
        ReadMemoryResponse response = new ReadMemoryResponse();
        response.setAddress(Scopes.show(Math.max(0, spot.offset()), BUS_ADDRESS_BITS, true));
        byte[] bytes = readable == 0 ? new byte[0] : debugger.read(spot.space(), (int) spot.offset(), readable);
        response.setData(Base64.getEncoder().encodeToString(bytes));
        if (readable < request.getCount()) {
            int missing = request.getCount() - readable;
            response.setUnreadableBytes((int) (spot.offset() < 0 ? Math.min(missing, -spot.offset()) : missing));
        }
        return response;
    }

    static WriteMemoryResponse write(Debugger debugger, WriteMemoryArguments request) {
        byte[] bytes;
        try {
            bytes = Base64.getDecoder().decode(request.getData());
        } catch (IllegalArgumentException e) {
            throw new DebugException("`data` is not Base64");
        }
        Spot spot = spot(debugger, request.getMemoryReference(), request.getOffset());
        int writable = room(spot, bytes.length);
        if (writable < bytes.length && !Boolean.TRUE.equals(request.getAllowPartial())) {
            throw new DebugException("that runs outside " + spot.space().title());
        }
        if (writable > 0) {
            debugger.write(spot.space(), (int) spot.offset(), Arrays.copyOf(bytes, writable));
        }
        WriteMemoryResponse response = new WriteMemoryResponse();
        response.setBytesWritten(writable);
        return response;
    }

    static DisassembleResponse disassemble(Debugger debugger, DisassembleArguments request, ClientPlaces places) {
        int count = request.getInstructionCount();
        if (count < 0 || count > MOST_INSTRUCTIONS) {
            throw new DebugException("`instructionCount` must be from 0 to " + MOST_INSTRUCTIONS);
        }
        long first = instruction(debugger, request.getMemoryReference(), request.getOffset())
                + Objects.requireNonNullElse(request.getInstructionOffset(), 0);
        DisassembledInstruction[] instructions = new DisassembledInstruction[count];
        for (int i = 0; i < count; i++) {
            long address = first + i;
            instructions[i] = new DisassembledInstruction();
            instructions[i].setAddress(Scopes.show(Math.max(0, address), CODE_ADDRESS_BITS, true));
            if (address < 0 || address >= Format.RAM_WORDS) {
                // The protocol wants a filler for each missing word. VS Code hides only those at -1.
                if (places.isVsCode()) {
                    instructions[i].setAddress("-1");
                }
                instructions[i].setInstruction("");
                instructions[i].setPresentationHint(DisassembledInstructionPresentationHint.INVALID);
            } else {
                describe(debugger.disassemble((int) address, 1).get(0), instructions[i], places);
            }
        }
        DisassembleResponse response = new DisassembleResponse();
        response.setInstructions(instructions);
        return response;
    }

    private static void describe(CodeLine word, DisassembledInstruction instruction, ClientPlaces places) {
        instruction.setInstruction(word.text());
        instruction.setInstructionBytes(Numbers.digits(word.word(), 48));
        instruction.setSymbol(word.label().isEmpty() ? null : word.label());
        Span line = word.line();
        if (line != null) {
            instruction.setLocation(places.source(line.file()));
            instruction.setLine(places.toClient(line.line()));
        }
    }

    private static int room(Spot spot, int wanted) {
        return spot.offset() < 0
                ? 0
                : (int) Math.max(0, Math.min(wanted, spot.space().bytes() - spot.offset()));
    }

    private static Spot spot(Debugger debugger, String reference, @Nullable Integer offset) {
        Space space = Arrays.stream(Space.values())
                .filter(candidate -> reference.startsWith(prefix(candidate)))
                .findFirst()
                .orElse(Space.BUS);
        long address = debugger.evaluate(reference.replaceFirst("^" + prefix(space), ""));
        return new Spot(space, address * space.wordBytes() + Objects.requireNonNullElse(offset, 0));
    }

    private static String prefix(Space space) {
        return switch (space) {
            case BUS -> "vram:";
            case DATA -> "dram:";
            case CODE -> "ucode:";
        };
    }
}
