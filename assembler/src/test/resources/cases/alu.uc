; Every ALU form, straight and then with X confined to the B bus.
        .equ ONE, 1
        .equ NONE, 0
        alu = 0
        alu = (0)
        alu = NONE
        alu = r1
        alu = r1, keep cc
        alu = ~r1
        alu = -r1
        alu = r1 + 1
        alu = r1 - 1
        alu = r1 + ONE
        alu = r1 + ONE, r2 = r3
        alu = r1 + r2
        alu = r1 - r2
        alu = r1 + r2 + 1
        alu = r1 - r2 - 1
        alu = r1 + r2 + carry
        alu = r1 - r2 - borrow
        alu = r1 & r2
        alu = ~r1 & r2
        alu = r1 & ~r2
        alu = r1 | r2
        alu = ~(r1 | r2)
        alu = r1 ^ r2
        alu = r1 +] r2
        alu = r1 -] r2
        alu = b, keep cc
        alu = ~b
        alu = -b
        alu = b + 1
        alu = b - 1
        alu = b - r2
        alu = b - a - borrow
        alu = ~b & r2
        alu = b & ~r2
        alu = r1 - 100
        alu = r1 + (ONE * 4)
        alu = r1-r2
        alu = -5
        a = r1, alu = r1 + r2
        cc = r1, alu = r2, keep cc
        halt
