package i750.isa;

/** A named part of the instruction word. {@link Format} says where it lies. */
public enum Field {
    LC("The loop counter that this word decrements and tests: 0 `cnt`, 1 `cnt2`."),
    ALUC("ALU control: 3 brings the carry into an addition or subtraction, and 1 makes an addition dual."),
    SHFT("0 none, 1 `r0` right with sign, 2 `r0` left, 3 swap the bytes being loaded into `r0`."),
    ALUOP("The ALU operation."),
    ALUSS("The high bit latches the A bus into `a`, the low bit the B bus into `b`."),
    FLAGS("Latch the flags: when clear, no operation changes them."),
    INT("Interrupt the host."),
    LIT("LITERAL is on the A bus; there is then no A source and no condition."),
    CNT("Decrement the selected counter."),
    BDST("B bus destination."),
    BSRC("B bus source."),
    ADST("A bus destination."),
    LITERAL("The constant on the A bus when LIT is set. It lies over ASRC and CFSEL."),
    ASRC("A bus source."),
    CFSEL("The condition to test."),
    NADDR("The next address. A true condition clears its bit 0.");

    private final String doc;

    Field(String doc) {
        this.doc = doc;
    }

    public String doc() {
        return doc;
    }
}
