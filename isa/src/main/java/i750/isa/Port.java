package i750.isa;

import java.util.Arrays;
import java.util.Optional;

/** One end of one bus, with the operand that each of its 64 codes selects. */
public enum Port {
    A_SOURCE(Field.ASRC, """
            null    hwid    cc      -       alu      cnt      cnt2     lcnt
            r0      r1      r2      r3      r4       r5       r6       r7
            mcode3  mcode2  mcode1  pc      -        pixint   *dram1   *dram2
            *dram1++ *dram2++ *dram1-- *dram2-- dram1 dram2   dram3    dram4
            *in1    *in2    *stat   *stat#  -        -        -        -
            -       -       -       ?in1-hi -        -        -        ?in2-hi
            r8      r9      r10     r11     r12      r13      r14      r15
            shift   -       *dram3  *dram4  *dram3++ *dram4++ *dram3-- *dram4--
            """),
    A_DESTINATION(Field.ADST, """
            null    -       -       maddr   -        cnt      cnt2     lcnt
            r0      r1      r2      r3      r4       r5       r6       r7
            mcode3  mcode2  mcode1  pc      pixint-c pixint   *dram1   *dram2
            *dram1++ *dram2++ *dram1-- *dram2-- dram1 dram2   dram3    dram4
            *out1   out1++  shift-rl out1-hi *out2   out2++   shift-r  out2-hi
            out1-c  in1-c   shift-l in1-hi  out2-c   in2-c    -        in2-hi
            r8      r9      r10     r11     r12      r13      r14      r15
            cc      -       *dram3  *dram4  *dram3++ *dram4++ *dram3-- *dram4--
            """),
    B_SOURCE(Field.BSRC, """
            null    alu     *dram3  *dram4  *dram3++ *dram4++ *dram3-- *dram4--
            r0      r1      r2      r3      r4       r5       r6       r7
            *in1    *in2    *stat   *stat#  -        -        -        -
            0       1       2       3       4        5        6        7
            prof    -       out1-lo out1-hi stat-lo  stat-hi  out2-lo  out2-hi
            out1-c  in1-c   in1-lo  in1-hi  out2-c   in2-c    in2-lo   in2-hi
            r8      r9      r10     r11     r12      r13      r14      r15
            shift   stat-c  *dram1  *dram2  *dram1++ *dram2++ *dram1-- *dram2--
            """),
    B_DESTINATION(Field.BDST, """
            null    -       *dram3  *dram4  *dram3++ *dram4++ *dram3-- *dram4--
            r0      r1      r2      r3      r4       r5       r6       r7
            r8      r9      r10     r11     r12      r13      r14      r15
            -       -       *dram1  *dram2  *dram1++ *dram2++ *dram1-- *dram2--
            *out1   out1++  out1-lo out1-hi *out2    out2++   out2-lo  out2-hi
            out1-c  in1-c   in1-lo  in1-hi  out2-c   in2-c    in2-lo   in2-hi
            stat-ram stat-c stat-lo stat-hi yeven-lo yeven-hi yodd-lo  yodd-hi
            ypitch  -       vu-lo   vu-hi   vupitch  vpitch   vptr-lo  vptr-hi
            """);

    public static final int CODES = 64;

    private final Field field;

    @SuppressWarnings("ImmutableEnumChecker") // Filled once, and never handed out.
    private final Operand[] operands = new Operand[CODES];

    @SuppressWarnings("ImmutableEnumChecker")
    private final int[] codes = new int[Operand.values().length];

    /** In the table a dash is reserved, and a question mark is reserved too but known to select that operand. */
    Port(Field field, String table) {
        this.field = field;
        Arrays.fill(codes, -1);
        String[] names = table.strip().split("\\s+", -1);
        for (int code = 0; code < CODES; code++) {
            Optional<Operand> documented = Operand.named(names[code]);
            operands[code] = Operand.named(names[code].replace("?", "")).orElse(Operand.RESERVED);
            if (documented.isPresent()) {
                codes[documented.get().index()] = code;
            }
        }
    }

    public Field field() {
        return field;
    }

    /** What the processor does with {@code code}, reserved or not. */
    public Operand operand(Format format, int code) {
        return exists(format, code) ? operands[code] : Operand.RESERVED;
    }

    /** Whether the data sheet gives {@code code} no meaning. */
    public boolean isReserved(Format format, int code) {
        return code(format, operand(format, code)) != code;
    }

    /** The documented code that selects {@code operand} here, or -1 if there is none. */
    public int code(Format format, Operand operand) {
        int code = codes[operand.index()];
        return code >= 0 && exists(format, code) ? code : -1;
    }

    public boolean has(Format format, Operand operand) {
        return code(format, operand) >= 0;
    }

    /** PA format has narrower fields, and reserves B destinations 10 to 1F. */
    private boolean exists(Format format, int code) {
        return format == Format.PB
                || (this == B_DESTINATION
                        ? code >> 4 != 1
                        : code <= format.bits(field).max());
    }
}
