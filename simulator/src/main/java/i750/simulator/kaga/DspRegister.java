package i750.simulator.kaga;

import i750.isa.registers.KagaRegisters;
import i750.isa.registers.Register;
import java.util.Optional;

/** The registers that the DSP reaches, in a form that can be switched on. */
@SuppressWarnings("ImmutableEnumChecker") // A Register copies its list of fields.
enum DspRegister {
    ACS(KagaRegisters.ACS),
    MDVI(KagaRegisters.DSP_MDVI),
    MDSP(KagaRegisters.DSP_MDSP),
    SRCS(KagaRegisters.SRCS),
    VRDAT0(KagaRegisters.VRDAT0),
    VRDAT1(KagaRegisters.VRDAT1),
    CPAR(KagaRegisters.CPAR),
    CPAL(KagaRegisters.CPAL),
    WVRADD0(KagaRegisters.WVRADD0),
    WVRADD1(KagaRegisters.WVRADD1),
    RVRADD0(KagaRegisters.RVRADD0),
    RVRADD1(KagaRegisters.RVRADD1);

    final Register register;

    DspRegister(Register register) {
        this.register = register;
    }

    static Optional<DspRegister> numbered(int number) {
        for (DspRegister each : values()) {
            if (each.register.address() == number) {
                return Optional.of(each);
            }
        }
        return Optional.empty();
    }
}
