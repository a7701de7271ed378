package i750.host.script;

import i750.isa.Numbers;
import i750.isa.registers.VscgaRegisters;
import i750.simulator.board.Board;
import i750.simulator.cdrom.CdRom;
import i750.simulator.cdrom.CdRomDriver;
import i750.simulator.vscga.CaptureFormat;
import i750.simulator.vscga.CaptureSetup;
import i750.simulator.vscga.Vscga;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The commands for the camera, capture and the CD-ROM drive. */
final class VscgaCommands {
    private static final int FASTEST_DRIVE = 100_000;
    private static final int NO_COLOUR = 128;

    static final List<ScriptCommand> ALL = List.of(
            new ScriptCommand(
                    "camera PATH",
                    "Connects a PNG, JPEG or Y4M file as the video input. A clip starts now, and repeats.",
                    call -> call.board().camera.connect(call.input("PATH"))),
            new ScriptCommand(
                    "capture mode WxH y8|yvu9|yvu10|yvu12|yvu24|rgb24|alternate [once] [NAME=VALUE...]",
                    "Writes the VSCGA's registers to capture the camera into VRAM, as [vscga.md](vscga.md) lays out."
                            + " `at` and `vu` say where; by default Y is at 0, and V and U follow it.",
                    VscgaCommands::capture),
            new ScriptCommand("capture off", "Stops capture.", call -> stopCapture(call.board())),
            new ScriptCommand(
                    "run N camera fields|field",
                    "Runs until the VSCGA has stored N more fields.",
                    VscgaCommands::runFields),
            new ScriptCommand(
                    "run until captured",
                    "Runs until capture stops, as it does after `once` and after a 24-bit picture.",
                    call -> call.waitFor(new Goal(
                            "see capture stop", () -> !call.board().vscga.isCapturing()))),
            new ScriptCommand(
                    "cdrom PATH [speed KBPS]",
                    "Puts an ISO image, or any other file, in the drive, which reads KBPS kilobytes a second: 150 at"
                            + " first.",
                    call -> {
                        CdRom drive = call.board().cdRom;
                        if (call.has("speed")) {
                            drive.setSpeed(1024 * call.integer("KBPS", 1, FASTEST_DRIVE));
                        }
                        drive.insert(call.input("PATH"));
                    }),
            new ScriptCommand(
                    "cdrom read SECTOR COUNT at ADDR",
                    "Reads sectors of 2048 bytes into VRAM through the SCSI registers and DMA, and runs until they"
                            + " are there.",
                    call -> driving(call, () -> read(call))),
            new ScriptCommand(
                    "run until vscga int",
                    "Runs until the VSCGA's interrupt pin is active. Reading `SCSI_STATUS` releases it.",
                    call -> call.waitFor(
                            new Goal("get an interrupt from the VSCGA", call.board().vscga::isInterrupting))),
            new ScriptCommand(
                    "expect vscga int VALUE",
                    "Compares the VSCGA's interrupt pin with 0 or 1.",
                    call -> ExpectCommands.compare(
                            call,
                            "the VSCGA's interrupt pin",
                            call.board().vscga.isInterrupting() ? 1 : 0,
                            1)));

    private VscgaCommands() {}

    private static void capture(Call call) {
        PictureSize size = PictureSize.of(call);
        CaptureSetup setup = CaptureSetup.of(
                        call.choice(CaptureFormat.class).orElseThrow(), size.width(), size.height())
                .orElseThrow(() -> call.word("WxH").error("this size cannot be captured: " + CaptureSetup.SIZES));
        Map<String, Word> given = addresses(call);
        Word at = given.getOrDefault("at", call.word("WxH"));
        Word vu = given.get("vu");
        int address = given.containsKey("at") ? (int) call.value(at, 24) : 0;
        int chroma = vu == null ? address + setup.bytes() : (int) call.value(vu, 24);
        check(call, at, address, setup.step(), setup.bytes() + (vu == null ? setup.chromaBytes() : 0));
        if (vu != null && setup.chromaBytes() == 0) {
            throw vu.error("this format sends nothing through the VU pointers");
        } else if (vu != null) {
            check(call, vu, chroma, setup.chromaStep(), setup.chromaBytes());
        }
        Board board = call.board();
        stopCapture(board);
        for (int back = setup.marginBytes(); back > 0; back--) {
            board.write(chroma + setup.chromaBytes() - back, 1, NO_COLOUR);
        }
        setup.registers(address, chroma, call.has("once"))
                .forEach((register, value) -> board.write(register.address(), register.bits() / 8, value.intValue()));
    }

    private static Map<String, Word> addresses(Call call) {
        Map<String, Word> given = new HashMap<>();
        for (ScriptStatement.Pair pair : call.pairs()) {
            String name = pair.name().text().toLowerCase(Locale.ROOT);
            if (!List.of("at", "vu").contains(name) || !pair.assigns()) {
                throw pair.name().error("expected at=ADDR or vu=ADDR");
            }
            given.put(name, pair.value());
        }
        return given;
    }

    private static void check(Call call, Word place, int address, int multiple, int length) {
        if (address % multiple != 0) {
            throw place.error("this address must be a multiple of " + Call.show(multiple));
        }
        int size = call.board().bus.vram.length;
        if (length > size - address) {
            throw place.error(
                    length + " bytes from " + Numbers.hex(address) + " pass the end of VRAM, at " + Numbers.hex(size));
        }
    }

    private static void stopCapture(Board board) {
        board.write(VscgaRegisters.CM_CST.address(), 2, 0);
    }

    private static void runFields(Call call) {
        Vscga chip = call.board().vscga;
        long end = call.noted(chip.fields()) + call.integer("N", 0, Integer.MAX_VALUE);
        call.waitFor(new Goal("capture the fields", () -> {
            if (chip.fields() < end && !chip.isCapturing() && call.board().pb.isAtHalt()) {
                throw call.error("capture is stopped; `capture mode` or a FORMAT in CM_CST starts it");
            }
            return chip.fields() >= end;
        }));
    }

    private static void read(Call call) {
        CdRomDriver driver = new CdRomDriver(call.board().bus);
        if (!call.isResuming()) {
            int count = call.integer("COUNT", 1, CdRomDriver.MAX_SECTORS);
            int address = call.address("ADDR");
            check(call, call.word("ADDR"), address, 2, count * CdRom.SECTOR);
            driver.startRead(call.number("SECTOR", 0, 0xFFFFFFFFL), count, address);
        }
        call.waitFor(new Goal("get the sectors", () -> {
            boolean done = driver.isDone();
            if (done) {
                driving(call, driver::finish);
            }
            return done;
        }));
    }

    private static void driving(Call call, Runnable work) {
        try {
            work.run();
        } catch (CdRomDriver.Failure e) {
            throw call.error("the read failed: " + e.getMessage());
        }
    }
}
