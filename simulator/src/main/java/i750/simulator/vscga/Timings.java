package i750.simulator.vscga;

import i750.isa.registers.VscgaRegisters.MemCmd;

/** How many cycles each kind of access holds the bus, given MEM_CMD. The sheet's figures are lost, so sums are [C]. */
record Timings(int memCmd) {
    /** Precharge, RAS, and the switch to the column address. ROD's delay comes only where precharge does not. */
    int row() {
        return 2 + MemCmd.XP.get(memCmd) + 1;
    }

    /** One 32-bit word of an open row, with the cycle in which CAS is released before the next. */
    int word(boolean write) {
        return MemCmd.COD.get(memCmd) + (write ? MemCmd.WL : MemCmd.RL).get(memCmd) + 1 + 1;
    }

    /** A row and {@code words} words of it. After the last, CAS is released during the precharge. */
    int burst(int words, boolean write) {
        return words == 0 ? 0 : row() + words * word(write) - 1;
    }

    /** Loading a row into the shift register that feeds a display. */
    int transfer() {
        return burst(1, false);
    }

    /** A read that COD does not lengthen. */
    int refresh() {
        return transfer() - MemCmd.COD.get(memCmd);
    }

    int strobe(boolean write) {
        return MemCmd.DOD.get(memCmd) + (write ? 2 * MemCmd.DWL.get(memCmd) + 2 : 2 * MemCmd.DRL.get(memCmd) + 3);
    }
}
