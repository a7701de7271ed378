package i750.host.script;

import i750.host.driver.CommandList;
import i750.isa.Numbers;
import java.util.List;

/** The commands that build a command list in the last 4 KB of VRAM, and have the resident interpreter obey it. */
final class ListCommands {
    private static final int SIZE = 0x1000;

    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "list new",
                    "Stores the command-list interpreter in the processor, and begins an empty list.",
                    call -> list(call).clear().install()),
            new ScriptCommand(
                    "list load ADDR [OVERLAY]",
                    "Adds a command that loads the `.bin` in VRAM at ADDR, or one of its overlays.",
                    call -> list(call, 3)
                            .load(call.address("ADDR"), call.has("OVERLAY") ? call.integer("OVERLAY", 0, 0xFFFF) : 0)),
            new ScriptCommand(
                    "list call ROUTINE [WORD...]",
                    "Adds a command that runs a routine, with parameters of 16 bits.",
                    call -> list(call, 1 + call.words("WORD").size())
                            .call(call.integer("ROUTINE", 0, CommandList.CODE_LIMIT - 1), call.values("WORD", 16))),
            new ScriptCommand(
                    "list entry [WORD...]",
                    "Likewise, for the entry of the `.bin` last loaded.",
                    call -> list(call, call.words("WORD").size()).run(call.values("WORD", 16))),
            new ScriptCommand(
                    "list signal",
                    "Adds a command that interrupts the host.",
                    call -> list(call, 0).signal()),
            new ScriptCommand(
                    "list start",
                    "Points the interpreter at the list, for the next `run` or `step`.",
                    call -> installed(call).start()),
            new ScriptCommand(
                    "list run",
                    "Starts the list and runs to its end. It fails if the interpreter refuses a command.",
                    ListCommands::run));

    private ListCommands() {}

    private static CommandList list(Call call) {
        return new CommandList(call.board(), call.board().bus.vram.length - SIZE, SIZE);
    }

    /** The list, which has to have room for a command with this many operands. */
    private static CommandList list(Call call, int operands) {
        CommandList list = list(call);
        if (!list.hasRoom(operands)) {
            throw call.error("the list is full: it holds " + SIZE + " bytes; run it, and go on with `list new`");
        }
        return list;
    }

    private static CommandList installed(Call call) {
        if (!list(call).isInstalled()) {
            throw call.error("the interpreter is not in microcode RAM; begin with `list new`");
        }
        return list(call);
    }

    private static void run(Call call) {
        CommandList list = list(call);
        if (!call.isResuming()) {
            installed(call).start();
        }
        call.waitFor(new Goal("finish the list", () -> {
            if (!call.board().pb.isAtHalt()) {
                return false;
            }
            if (!list.isFinished()) {
                throw call.error("a routine halted at " + Numbers.hex(call.board().pb.pc)
                        + "; it should end with `goto LIST_RETURN`, from command-list.inc");
            }
            list.fault().ifPresent(fault -> {
                throw call.error(fault);
            });
            return true;
        }));
    }
}
