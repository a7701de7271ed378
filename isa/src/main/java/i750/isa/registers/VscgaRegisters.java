package i750.isa.registers;

import static i750.isa.registers.RegisterField.bit;

import i750.isa.Evidence;
import java.util.ArrayList;
import java.util.List;

/** The 82750LV's capture, memory control and SCSI registers. */
public final class VscgaRegisters {
    public static final int SCSI_BASE = 0xF80000;
    public static final int CAPTURE_BASE = 0xFC0000;

    /** The fields of the six pointers. Only the two mask pointers have MOD. */
    public static final class Pointer {
        public static final RegisterField ADDRESS =
                new RegisterField("ADDRESS", 23, 0, "Where the field starts. Bits 1:0 are ignored.");
        public static final RegisterField OFF =
                new RegisterField("OFF", 27, 24, "Lines are `8 << OFF` bytes apart; above 9 counts as 9.");
        public static final RegisterField MOD =
                new RegisterField("MOD", 29, 28, "The first count of the line counter that paces mask fetches.");
        public static final RegisterField LSB =
                bit("LSB", 30, "Lines start at the address's offset within a line, not at 0.");
        public static final RegisterField TRAN = bit("TRAN", 31, "The address follows the capture, line by line.");

        private Pointer() {}
    }

    /** The fields of CAP_CST. */
    public static final class CapCst {
        public static final RegisterField EVEN = bit("EVEN", 0, "Read only: the field is even (E/O#).");
        public static final RegisterField EOIE = bit("EOIE", 1, "Interrupt at each change of field.");
        public static final RegisterField IMD = bit("IMD", 2, "Disable the input mask, from the next field.");
        public static final RegisterField MASK4X4 =
                bit("MASK4X4", 3, "A mask bit covers 4x4 pixels, not 4x2 (4x2#), from the next field.");
        public static final RegisterField OME = bit("OME", 4, "Use the write-per-bit mask, from the next field.");
        public static final RegisterField OR = bit("OR", 5, "An overrun. Writing 1 clears bits 9:5.");
        public static final RegisterField ORVU = bit("ORVU", 6, "Read only: the overrun was in V and U.");
        public static final RegisterField ORY = bit("ORY", 7, "Read only: the overrun was in Y.");
        public static final RegisterField ORM = bit("ORM", 8, "Read only: the overrun was in the mask.");
        public static final RegisterField ORX = bit("ORX", 9, "Read only: display transfers interrupted that line.");
        public static final RegisterField HTIM = bit("HTIM", 10, "Read only: the pulse that starts each line.");
        public static final RegisterField VUD = bit("VUD", 11, "Store U apart from V, from the next field.");
        public static final RegisterField UPM = bit("UPM", 12, "As TRAN in every pointer, from the next field.");
        public static final RegisterField VG = bit("VG", 13, "Read only: a burst is under way.");
        public static final RegisterField RDY = bit("RDY", 14, "Read only: the capture module is ready. Always 1.");
        public static final RegisterField INT =
                bit("INT", 15, "The field changed. Writing 1 clears this bit, but not the interrupt.");

        private CapCst() {}
    }

    /** The fields of MEM_CMD. */
    public static final class MemCmd {
        public static final RegisterField RL = new RegisterField("RL", 1, 0, "A VRAM read lasts RL + 1 cycles.");
        public static final RegisterField WL = new RegisterField("WL", 3, 2, "A VRAM write lasts WL + 1 cycles.");
        public static final RegisterField ROD = bit("ROD", 4, "One more cycle before RAS.");
        public static final RegisterField XP = bit("XP", 5, "One more cycle of precharge.");
        public static final RegisterField DOD = bit("DOD", 6, "One more cycle before a register's strobe.");
        public static final RegisterField COD = bit("COD", 7, "One more cycle before each CAS.");
        public static final RegisterField DRL =
                new RegisterField("DRL", 9, 8, "A register's read strobe lasts 2 DRL + 3 cycles.");
        public static final RegisterField DWL =
                new RegisterField("DWL", 11, 10, "A register's write strobe lasts 2 DWL + 2 cycles.");
        public static final RegisterField SMALL =
                bit("SMALL", 12, "1-megabit chips (4MEG#): no VRAM answers from 0x400000 up.");
        public static final RegisterField WPB = new RegisterField("WPB", 23, 16, "The bits that capture may write.");

        private MemCmd() {}
    }

    /** The fields of CM_CST, in the stand-in's own layout. */
    public static final class CmCst {
        public static final RegisterField FORMAT = new RegisterField(
                "FORMAT",
                2,
                0,
                "0 stop, 1 Y8, 2 YVU9, 3 YVU10, 4 YVU12, 5 YVU24, 6 RGB24, 7 YVU10 in even fields and Y8 in odd.");
        public static final RegisterField PAL = bit("PAL", 3, "PAL fields, not NTSC.");
        public static final RegisterField WIDTH = new RegisterField("WIDTH", 9, 4, "The width in 16 pixels: 1 to 48.");
        public static final RegisterField SHRINK =
                new RegisterField("SHRINK", 11, 10, "A field has 240 (PAL: 288) lines, shifted right by this: 0 to 2.");
        public static final RegisterField PART =
                new RegisterField("PART", 13, 12, "Read only: which of a 24-bit format's three parts is being sent.");
        public static final RegisterField CAMERA = bit("CAMERA", 14, "Read only: a camera is connected.");
        public static final RegisterField ONCE = bit("ONCE", 15, "After one whole picture, set FORMAT to 0.");

        private CmCst() {}
    }

    /** The fields of SCSI_DMA. A chain block supplies the low byte. */
    public static final class Dma {
        public static final RegisterField NULL = bit("NULL", 0, "Discard this block's bytes.");
        public static final RegisterField IOE = bit("IOE", 1, "Interrupt at the end of this block.");
        public static final RegisterField LB = bit("LB", 2, "This is the last block.");
        public static final RegisterField SD = new RegisterField("SD", 7, 3, "Free for software.");
        public static final RegisterField FNB = bit("FNB", 14, "Fetch the next block. The fetch clears it.");
        public static final RegisterField CDE = bit("CDE", 15, "Enable DMA. The end of the last block clears it.");

        private Dma() {}
    }

    /** The fields of SCSI_COMMAND. */
    public static final class Command {
        public static final RegisterField PMB = new RegisterField("PMB", 2, 0, "The phase that is expected.");
        public static final RegisterField EPMI = bit("EPMI", 3, "Interrupt on a request in another phase.");
        public static final RegisterField SEL = bit("SEL", 4, "Assert SEL.");
        public static final RegisterField EWGR = bit("EWGR", 5, "Drive SCSI_GENERAL onto the data lines.");
        public static final RegisterField ATN = bit("ATN", 6, "Assert ATN.");
        public static final RegisterField RST = bit("RST", 7, "Write only: assert RST.");
        public static final RegisterField ACK = bit("ACK", 8, "Assert ACK.");
        public static final RegisterField ENPR = bit("ENPR", 9, "Check parity. Only stored: parity never fails.");
        public static final RegisterField EMSI = bit("EMSI", 10, "Interrupt on bad status or message parity.");
        public static final RegisterField ENBC = bit("ENBC", 11, "Drive the SCSI bus.");
        public static final RegisterField RGA = bit("RGA", 12, "Write only: reset every SCSI register.");
        public static final RegisterField ENPI = bit("ENPI", 14, "Interrupt on bad data parity.");
        public static final RegisterField ELOB = bit("ELOB", 15, "Interrupt if the target leaves the bus early.");

        private Command() {}
    }

    /** The fields of SCSI_STATUS. */
    public static final class Status {
        public static final RegisterField PHASE = new RegisterField(
                "PHASE", 2, 0, "C/D, MSG and I/O: 1 data in, 4 command, 5 status, 6 message out, 7 message in.");
        public static final RegisterField BSY = bit("BSY", 3, "BSY is asserted.");
        public static final RegisterField SEL = bit("SEL", 4, "SEL is asserted.");
        public static final RegisterField REQ = bit("REQ", 5, "REQ is asserted.");
        public static final RegisterField IRQ = bit("IRQ", 6, "As written to SCSI_STATE.");
        public static final RegisterField RST = bit("RST", 7, "RST is asserted.");
        public static final RegisterField IDAT = bit("IDAT", 8, "As written to SCSI_STATE.");
        public static final RegisterField PERR = bit("PERR", 9, "Interrupt: a parity error. Always 0.");
        public static final RegisterField LOBI = bit("LOBI", 10, "Interrupt: the target left the bus early.");
        public static final RegisterField PMI = bit("PMI", 11, "Interrupt: a request in an unexpected phase.");
        public static final RegisterField IOE = bit("IOE", 12, "Interrupt: the end of a block.");
        public static final RegisterField ENSM = bit("ENSM", 13, "As written to SCSI_STATE.");
        public static final RegisterField CINT = bit("CINT", 14, "Interrupt: the captured field changed.");
        public static final RegisterField CHRQ = bit("CHRQ", 15, "DMA is asking for the bus.");

        private Status() {}
    }

    /** The fields of SCSI_STATE. */
    public static final class Machine {
        public static final RegisterField IDLE = bit("IDLE", 0, "Read: the state machine holds no byte [C].");
        public static final RegisterField HELD =
                new RegisterField("HELD", 3, 1, "Read: one bit each for 1, 2 or 3 bytes of a word gathered [C].");
        public static final RegisterField IRQ = bit("IRQ", 5, "Written: self-test makes its own requests.");
        public static final RegisterField IDAT = bit("IDAT", 6, "Written: self-test supplies the data.");
        public static final RegisterField ENSM = bit("ENSM", 7, "Written: the state machine may move data.");
        public static final RegisterField BRQ = bit("BRQ", 8, "Read: a chain block is about to be fetched.");
        public static final RegisterField SRQ = bit("SRQ", 9, "Read: data is about to be moved.");
        public static final RegisterField CRQ = bit("CRQ", 10, "Read: a capture burst is under way.");
        public static final RegisterField IMRQ = bit("IMRQ", 11, "Read: a mask fetch is waiting. Always 0.");
        public static final RegisterField PENDING =
                new RegisterField("PENDING", 15, 12, "Read: which of bits 11:8 has won the bus.");

        private Machine() {}
    }

    public static final RegisterField VU_PITCH_OFFSET =
            new RegisterField("OFFSET", 7, 0, "From a V sample to its U sample, in units of 8 bytes.");
    public static final RegisterField VU_PITCH_WPB = new RegisterField("WPB", 15, 8, "Read only: MEM_CMD's WPB.");

    public static final Register Y_EVEN = pointer("Y_EVEN", 0x00, "Where an even field's Y, or 24-bit part, goes.");
    public static final Register VU_EVEN = pointer("VU_EVEN", 0x04, "Where an even field's V and U go.");
    public static final Register MASK_EVEN =
            pointer("MASK_EVEN", 0x08, "Where an even field's input mask lies.", Pointer.MOD);
    public static final Register Y_ODD = pointer("Y_ODD", 0x0C, "Where an odd field's Y, or 24-bit part, goes.");
    public static final Register VU_ODD = pointer("VU_ODD", 0x10, "Where an odd field's V and U go.");
    public static final Register MASK_ODD =
            pointer("MASK_ODD", 0x14, "Where an odd field's input mask lies.", Pointer.MOD);

    public static final Register VU_PITCH =
            capture("VU_PITCH", 0x18, 16, "How far apart V and U are stored.", VU_PITCH_OFFSET, VU_PITCH_WPB);

    public static final Register CAP_CST = capture(
            "CAP_CST",
            0x1A,
            16,
            "Capture's modes and status.",
            CapCst.EVEN,
            CapCst.EOIE,
            CapCst.IMD,
            CapCst.MASK4X4,
            CapCst.OME,
            CapCst.OR,
            CapCst.ORVU,
            CapCst.ORY,
            CapCst.ORM,
            CapCst.ORX,
            CapCst.HTIM,
            CapCst.VUD,
            CapCst.UPM,
            CapCst.VG,
            CapCst.RDY,
            CapCst.INT);

    public static final Register MEM_CMD = capture(
            "MEM_CMD",
            0x1C,
            32,
            "Write only: memory timings. They decide bus time and overruns, and never stall the processor.",
            MemCmd.RL,
            MemCmd.WL,
            MemCmd.ROD,
            MemCmd.XP,
            MemCmd.DOD,
            MemCmd.COD,
            MemCmd.DRL,
            MemCmd.DWL,
            MemCmd.SMALL,
            MemCmd.WPB);

    public static final Register CM_CST = new Register(
            "CM_CST",
            Register.Space.BUS,
            CAPTURE_BASE + 0x20,
            16,
            Evidence.C,
            "The capture module, which is a stand-in. A change takes effect at the next frame, and a stop at once.",
            List.of(CmCst.FORMAT, CmCst.PAL, CmCst.WIDTH, CmCst.SHRINK, CmCst.PART, CmCst.CAMERA, CmCst.ONCE));

    public static final Register SCSI_CHAIN = scsi("SCSI_CHAIN", 0x00, 32, "The address of the next chain block.");
    public static final Register SCSI_COUNT =
            scsi("SCSI_COUNT", 0x04, 32, "Minus the bytes left in this block: an even number of 24 bits.");
    public static final Register SCSI_ADDRESS = scsi("SCSI_ADDRESS", 0x08, 32, "Where DMA stores its next byte.");

    public static final Register SCSI_DMA =
            scsi("SCSI_DMA", 0x0C, 16, "DMA control.", Dma.NULL, Dma.IOE, Dma.LB, Dma.SD, Dma.FNB, Dma.CDE);

    public static final Register SCSI_COMMAND = scsi(
            "SCSI_COMMAND",
            0x10,
            16,
            "What the board drives on the SCSI bus, and what interrupts.",
            Command.PMB,
            Command.EPMI,
            Command.SEL,
            Command.EWGR,
            Command.ATN,
            Command.RST,
            Command.ACK,
            Command.ENPR,
            Command.EMSI,
            Command.ENBC,
            Command.RGA,
            Command.ENPI,
            Command.ELOB);

    public static final Register SCSI_STATUS = scsi(
            "SCSI_STATUS",
            0x14,
            16,
            "Read only: the SCSI bus and the interrupts. Reading its high byte clears the interrupts.",
            Status.PHASE,
            Status.BSY,
            Status.SEL,
            Status.REQ,
            Status.IRQ,
            Status.RST,
            Status.IDAT,
            Status.PERR,
            Status.LOBI,
            Status.PMI,
            Status.IOE,
            Status.ENSM,
            Status.CINT,
            Status.CHRQ);

    public static final Register SCSI_DATA = scsi("SCSI_DATA", 0x18, 8, "Read only: the SCSI data lines.");
    public static final Register SCSI_GENERAL =
            scsi("SCSI_GENERAL", 0x1C, 8, "Write only: a target's ID bit, or a command or message byte.");

    public static final Register SCSI_STATE = scsi(
            "SCSI_STATE",
            0x20,
            16,
            "Written, it enables the DMA state machine and self-test. Read, it gives the machine's state.",
            Machine.IDLE,
            Machine.HELD,
            Machine.IRQ,
            Machine.IDAT,
            Machine.ENSM,
            Machine.BRQ,
            Machine.SRQ,
            Machine.CRQ,
            Machine.IMRQ,
            Machine.PENDING);

    public static final Chip CHIP = new Chip(
            "vscga",
            "82750LV VRAM, SCSI and capture gate array",
            List.of(
                    Y_EVEN,
                    VU_EVEN,
                    MASK_EVEN,
                    Y_ODD,
                    VU_ODD,
                    MASK_ODD,
                    VU_PITCH,
                    CAP_CST,
                    MEM_CMD,
                    CM_CST,
                    SCSI_CHAIN,
                    SCSI_COUNT,
                    SCSI_ADDRESS,
                    SCSI_DMA,
                    SCSI_COMMAND,
                    SCSI_STATUS,
                    SCSI_DATA,
                    SCSI_GENERAL,
                    SCSI_STATE));

    private VscgaRegisters() {}

    private static Register pointer(String name, int offset, String doc, RegisterField... more) {
        List<RegisterField> fields = new ArrayList<>(List.of(Pointer.ADDRESS, Pointer.OFF, Pointer.LSB, Pointer.TRAN));
        fields.addAll(2, List.of(more));
        return capture(name, offset, 32, doc, fields.toArray(RegisterField[]::new));
    }

    private static Register capture(String name, int offset, int bits, String doc, RegisterField... fields) {
        return new Register(name, Register.Space.BUS, CAPTURE_BASE + offset, bits, Evidence.D, doc, List.of(fields));
    }

    private static Register scsi(String name, int offset, int bits, String doc, RegisterField... fields) {
        return new Register(name, Register.Space.BUS, SCSI_BASE + offset, bits, Evidence.D, doc, List.of(fields));
    }
}
