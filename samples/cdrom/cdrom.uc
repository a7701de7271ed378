; Reads the first file of an ISO 9660 disc, by driving the VSCGA's SCSI registers.
;
; The volume descriptor in sector 16 says where the root directory is, and that says where
; the file is. Files of up to 62 KB, in the first 128 MB of the disc, are within its reach.

        .include "macros.inc"
        .include "vscga.inc"

        .equ DIRECTORY, 0x10000         ; Both are multiples of 0x10000.
        .equ FILE,      0x20000

        .equ VOLUME_SECTOR, 16
        .equ ROOT_RECORD,   156         ; Within the volume descriptor.
        .equ READ_6,        0x08
        .equ DRIVE,         1 << 0      ; The drive's ID is 0.

        .reg byte,     r1               ; What `exchange` sends, and what it receives.
        .reg sector,   r2
        .reg sectors,  r3
        .reg target,   r4               ; The high half of the address to read to.
        .reg size,     r5               ; Result: the file's length.
        .reg status,   r6               ; Result: the last command's status; 0 is good.
        .reg driving,  r7               ; SCSI_COMMAND between handshakes.
        .reg inner,    r14              ; Return addresses.
        .reg outer,    r15

; out1 and in1 stay on the SCSI registers' page, so the low half of an address is enough.
.macro put REGISTER, VALUE
        r0 = lo(REGISTER)
        out1-lo = r0
        *out1 = VALUE
.endm

.macro get DEST, REGISTER
        r0 = lo(REGISTER)
        in1-lo = r0
        DEST = *in1
.endm

; Waits until a bit of SCSI_STATUS is set, or clear.
.macro await BIT, SET
@poll:  get r0, SCSI_STATUS
        alu = r0 & BIT
        .if SET
        if zero goto @poll
        .else
        if !zero goto @poll
        .endif
.endm

.macro call ROUTINE, LINK
        LINK = @back, goto ROUTINE
@back:
.endm

.macro send VALUE
        byte = VALUE
        call exchange, inner
.endm

        .global start

start:  r0 = hi(SCSI_STATUS)
        in1-hi = r0, out1-hi = r0
        load16 driving, SCSI_COMMAND_ENBC | SCSI_COMMAND_EWGR

        sector = VOLUME_SECTOR, sectors = 1
        target = hi(DIRECTORY)
        call read, outer

        point_in2 DIRECTORY + ROOT_RECORD
        call follow, outer

; A directory starts with records for itself and its parent. A record's first byte is its length.
        point_in2 DIRECTORY
        size = *in2                     ; The byte after the length is 0 here.
        in2-lo = size
        alu = size + *in2
        in2-lo = alu
        target = hi(FILE)
        call follow, outer
        halt

; Reads what the directory record at in2 describes.
follow: null = *in2
        sector = *in2                   ; Bytes 2-3: the low half of its first sector.
        .rept 3
        null = *in2
        .endr
        size = *in2                     ; Bytes 10-11: the low half of its length.
        alu = size - 1
        shift = alu >>> 11
        alu = shift + 1
        sectors = alu

; Reads `sectors` sectors from `sector` on, to target:0000.
read:   put SCSI_GENERAL, DRIVE         ; Selection: the ID, then SEL until the drive answers.
        alu = driving | SCSI_COMMAND_SEL
        put SCSI_COMMAND, alu
        await SCSI_STATUS_BSY, 1
        put SCSI_COMMAND, driving

        send READ_6                     ; The command: six bytes.
        send 0
        shift = sector >>> 8
        send shift
        send sector
        send sectors
        send 0

        shift = sectors << 11           ; The data: one last block, set up without a chain.
        alu = -shift
        put SCSI_COUNT, alu
        *out1 = 0xFF
        *out1 = 0                       ; SCSI_ADDRESS and SCSI_DMA follow SCSI_COUNT.
        *out1 = target
        load16 *out1, SCSI_DMA_CDE | SCSI_DMA_LB
        put SCSI_STATE, SCSI_STATE_ENSM
@busy:  get r0, SCSI_DMA
        if msb goto @busy               ; The end of the last block clears CDE.
        put SCSI_STATE, 0

        call exchange, inner            ; The status, then the message COMMAND COMPLETE.
        status = byte
        call exchange, inner
        pc = outer
        nop

; One handshake, which sends `byte` or receives it, as the drive's phase has it.
exchange:
        await SCSI_STATUS_REQ, 1
        put SCSI_GENERAL, byte
        get byte, SCSI_DATA
        alu = driving | SCSI_COMMAND_ACK
        put SCSI_COMMAND, alu
        await SCSI_STATUS_REQ, 0
        put SCSI_COMMAND, driving
        pc = inner
        nop
