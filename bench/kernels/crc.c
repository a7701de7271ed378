/* A CRC-16, a bit at a time, into r2. */
#include <i750.h>

unsigned count, r2;

int main(void) {
    unsigned crc = r2;
    for (unsigned i = 0; i < count; i++) {
        crc ^= in1();
        for (int bit = 0; bit < 16; bit++) {
            if (crc & 0x8000)
                crc = (crc << 1) ^ 0x1021;
            else
                crc <<= 1;
        }
    }
    r2 = crc;
}
