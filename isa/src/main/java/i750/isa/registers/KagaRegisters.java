package i750.isa.registers;

import static i750.isa.registers.RegisterField.bit;

import i750.isa.Evidence;
import java.util.List;

/** The 82750LA's registers: those on the board's bus, and those that only its DSP reaches, by number. */
public final class KagaRegisters {
    public static final int BASE = 0xFA0000;

    public static final RegisterField BRDY = bit("BRDY", 0, "Read only: BOOT can take the next byte.");
    public static final RegisterField ARST = bit("ARST", 8, "Hold the DSP in reset.");
    public static final RegisterField BG = bit("BG", 9, "Read only: the DSP has given up its bus.");
    public static final RegisterField BR = bit("BR", 10, "Stop the DSP. Each boot byte that it takes sets this.");
    public static final RegisterField DCS_AINT = bit("AINT", 12, "Read only: the DSP has not yet read MDSP.");
    public static final RegisterField DCS_DVINT = bit("DVINT", 13, "Read only: MDVI holds an unread message.");
    public static final RegisterField DVIE = bit("DVIE", 14, "Let DVINT interrupt the host.");
    public static final RegisterField FO = bit("FO", 15, "Read only: the DSP's flag, set while the stand-in plays.");

    public static final RegisterField DBC = new RegisterField(
            "DBC", 2, 0, "82750DB clock: 0, 2, 5 10 MHz; 1 VCO; 3 16.9344 MHz; 4 half the VCO; 6 VGA dots; 7 25 MHz.");
    public static final RegisterField UDBC = bit("UDBC", 3, "Write 1 to apply DBC. Reads 0.");
    public static final RegisterField PBC =
            new RegisterField("PBC", 6, 4, "82750PB clock, coded as DBC. Any but 25 MHz is reported and not applied.");
    public static final RegisterField UPBC = bit("UPBC", 7, "Write 1 to apply PBC. Reads 0.");
    public static final RegisterField NEVS = bit("NEVS", 8, "Reset on the falling edge of vertical sync. Stored only.");
    public static final RegisterField VREN = bit("VREN", 9, "The reference's vertical sync resets the 82750DB.");
    public static final RegisterField HREN = bit("HREN", 10, "The reference's lines reset the 82750DB's.");
    public static final RegisterField SDB = bit("SDB", 11, "The monitor gets the 82750DB's syncs. Stored only.");
    public static final RegisterField IHS = bit("IHS", 13, "Invert the monitor's horizontal sync. Stored only.");
    public static final RegisterField IVS = bit("IVS", 14, "Invert the monitor's vertical sync. Stored only.");
    public static final RegisterField GSEL = bit("GSEL", 15, "The reference is the VGA's lines, not 10 MHz / N.");
    public static final RegisterField SEXT = bit("SEXT", 17, "The reference is the external RGB's lines.");
    public static final RegisterField SCAP = bit("SCAP", 18, "The reference is the camera's lines.");

    public static final RegisterField MODE = new RegisterField(
            "MODE",
            2,
            0,
            "0 VGA; 2 DVI where VGA has the key value; 3 the same where DVI's alpha bit 7 is set too; 4 DVI; 5 RGB;"
                    + " 6 DVI where RGB is black.");

    // The values of MODE.
    public static final int VGA_ONLY = 0;
    public static final int VGA_KEY = 2;
    public static final int VGA_AND_ALPHA_KEY = 3;
    public static final int DVI_ONLY = 4;
    public static final int RGB_ONLY = 5;
    public static final int BLACK_KEY = 6;

    public static final RegisterField BE = new RegisterField("BE", 3, 0, "Which bytes a DMA transfer moves.");
    public static final RegisterField WAUTO = bit("WAUTO", 4, "Add 4 to the write address after each write.");
    public static final RegisterField RAUTO =
            bit("RAUTO", 5, "Add 4 to the read address after each read, and read again when VRDAT1 is taken.");
    public static final RegisterField VSYNC = bit("VSYNC", 8, "Read only: the 82750DB's vertical sync.");
    public static final RegisterField PINT = bit("PINT", 10, "Read only: the DAC wants a sample.");
    public static final RegisterField CINT = bit("CINT", 11, "Read only: the ADC has a sample.");
    public static final RegisterField TEST = bit("TEST", 12, "Loop playback to capture, left and right exchanged.");
    public static final RegisterField DMARDY = bit("DMARDY", 13, "Read only: always set, as a transfer takes no time.");
    public static final RegisterField ACS_DVINT = bit("DVINT", 14, "Read only: MDVI holds an unread message.");
    public static final RegisterField ACS_AINT = bit("AINT", 15, "Read only: MDSP holds an unread message.");

    public static final RegisterField P =
            new RegisterField("P", 5, 0, "Playback runs at 529,200 / (P + 1) Hz; 0 stops it.");
    public static final RegisterField C = new RegisterField("C", 13, 8, "Capture runs at 44,100 / (C + 1) Hz.");

    public static final Register BOOT =
            bus("BOOT", 0x00, 8, "The next byte of the DSP's boot program. The stand-in takes it and drops it.");
    public static final Register MDVI =
            bus("MDVI", 0x02, 16, "Read only: the DSP's message. Reading its high byte clears DVINT.");
    public static final Register MDSP = bus("MDSP", 0x04, 16, "A message to the DSP. Writing its high byte sends it.");
    public static final Register DCS = bus(
            "DCS",
            0x06,
            16,
            "Audio command and status, as the bus sees it.",
            BRDY,
            ARST,
            BG,
            BR,
            bit("AREQ", 11, "Read only: always 0, as a transfer takes no time."),
            DCS_AINT,
            DCS_DVINT,
            DVIE,
            FO);
    public static final Register NMOD =
            bus("NMOD", 0x08, 16, "Divides the 10 MHz reference by N = (NMOD & 0xFFE) + 2. Below 8 it stops.");
    public static final Register MMOD =
            bus("MMOD", 0x0A, 16, "Divides the VCO by M = (MMOD & 0xFFE) + 2. Below 8 it stops.");
    public static final Register NCTR = bus("NCTR", 0x0C, 16, "Read only: the N counter, from 0 to N - 1.");
    public static final Register MCTR = bus("MCTR", 0x0E, 16, "Read only: the M counter, from 0 to M - 1.");
    public static final Register GCSR = bus(
            "GCSR",
            0x10,
            32,
            "Clock selection and genlock. The loop locks at once.",
            DBC,
            UDBC,
            PBC,
            UPBC,
            NEVS,
            VREN,
            HREN,
            SDB,
            bit("SCMP", 12, "The monitor gets composite sync. Stored only."),
            IHS,
            IVS,
            GSEL,
            bit("IVRS", 16, "Invert the reference. Stored only."),
            SEXT,
            SCAP,
            new RegisterField("PDM", 20, 19, "The phase detector's output mode. Stored only."),
            bit("IDNC", 21, "N counts falling edges. Stored only."),
            bit("IDMC", 22, "M counts falling edges. Stored only."));
    public static final Register CKVAL = bus("CKVAL", 0x14, 8, "The VGA pixel value that DVI video replaces.");
    public static final Register KMSEL = bus(
            "KMSEL",
            0x15,
            8,
            "Which source the monitor shows.",
            MODE,
            bit("XDFT", 3, "Read only: the strap that makes mode 5 the default. It is low on this board."));

    public static final Register ACS = dsp(
            "ACS",
            0x0,
            "Audio command and status, as the DSP sees it.",
            BE,
            WAUTO,
            RAUTO,
            bit("SPARE", 6, "Free for the DSP's use."),
            VSYNC,
            PINT,
            CINT,
            TEST,
            DMARDY,
            ACS_DVINT,
            ACS_AINT);
    public static final Register DSP_MDVI = dsp("DSP_MDVI", 0x1, "MDVI from the DSP's side. A write sets DVINT.");
    public static final Register DSP_MDSP = dsp("DSP_MDSP", 0x2, "MDSP from the DSP's side. A read clears AINT.");
    public static final Register SRCS = dsp("SRCS", 0x3, "The sample rate dividers.", P, C);
    public static final Register VRDAT0 = dsp("VRDAT0", 0x4, "DMA data, low half: one register read, another written.");
    public static final Register VRDAT1 = dsp("VRDAT1", 0x5, "DMA data, high half. Writing it starts a DMA write.");
    public static final Register CPAR = dsp("CPAR", 0x6, "Right channel: reads the ADC, writes the DAC.");
    public static final Register CPAL = dsp("CPAL", 0x7, "Left channel: reads the ADC, writes the DAC.");
    public static final Register WVRADD0 = dsp("WVRADD0", 0x8, "DMA write address, low half.");
    public static final Register WVRADD1 = dsp("WVRADD1", 0x9, "DMA write address, high half.");
    public static final Register RVRADD0 = dsp("RVRADD0", 0xA, "DMA read address, low half.");
    public static final Register RVRADD1 =
            dsp("RVRADD1", 0xB, "DMA read address, high half. Writing it starts a DMA read.");

    public static final Chip CHIP = new Chip(
            "kaga",
            "82750LA KAGA audio and keying gate array",
            List.of(
                    BOOT, MDVI, MDSP, DCS, NMOD, MMOD, NCTR, MCTR, GCSR, CKVAL, KMSEL, ACS, DSP_MDVI, DSP_MDSP, SRCS,
                    VRDAT0, VRDAT1, CPAR, CPAL, WVRADD0, WVRADD1, RVRADD0, RVRADD1));

    private KagaRegisters() {}

    private static Register bus(String name, int offset, int bits, String doc, RegisterField... fields) {
        return new Register(name, Register.Space.BUS, BASE + offset, bits, Evidence.D, doc, List.of(fields));
    }

    private static Register dsp(String name, int number, String doc, RegisterField... fields) {
        return new Register(name, Register.Space.INDEX, number, 16, Evidence.D, doc, List.of(fields));
    }
}
