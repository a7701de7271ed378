package i750.simulator.pcvideo;

import i750.isa.registers.PcVideoRegisters;
import i750.media.Colours;

/** How the decoder packs pixels into 16-bit words, and the DAC unpacks them. In YUV, the low byte is the luma. */
enum SampleFormat {
    /** Signed 7-bit U in bits 15:14 and V in 13:12 of four words, top pair first. 2:1:1 is this with less memory. */
    YUV411(4),
    /** U in the even word's high byte and V in the odd one's, with 128 for no colour [C]. */
    YUV422(2),
    /** Red in bits 15:11, green in 10:5 and blue in 4:0 [C]. */
    RGB(1);

    /** The pixels that share their chroma. A group starts at a column that is a multiple of this. */
    final int group;

    SampleFormat(int group) {
        this.group = group;
    }

    static SampleFormat of(IndexedRegisters settings) {
        if (settings.has(PcVideoRegisters.INPUT, PcVideoRegisters.RGB)) {
            return RGB;
        }
        return settings.has(PcVideoRegisters.INPUT, PcVideoRegisters.YUV422) ? YUV422 : YUV411;
    }

    /** Turns {@code pixels[from, to)} from RGB or YUV triples into words. Each index must be its column, modulo 4. */
    void pack(int[] pixels, int from, int to, int chromaPhase) {
        if (this == RGB) {
            for (int i = from; i < to; i++) {
                pixels[i] = (pixels[i] >> 8 & 0xF800) | (pixels[i] >> 5 & 0x7E0) | (pixels[i] >> 3 & 0x1F);
            }
            return;
        }
        int first = Math.min(to, (from + group - 1) & -group);
        int last = Math.max(first, to & -group);
        packPart(pixels, from, first, chromaPhase);
        if (this == YUV422) {
            packPairs(pixels, first, last, chromaPhase & 1);
        } else {
            packFours(pixels, first, last, chromaPhase);
        }
        packPart(pixels, last, to, chromaPhase);
    }

    private static void packPairs(int[] pixels, int from, int to, int swapped) {
        for (int i = from; i < to; i += 2) {
            int u = ((pixels[i] & 0xFF00) + (pixels[i + 1] & 0xFF00) + 0x100) >> 1 & 0xFF00;
            int v = ((pixels[i] & 0xFF) + (pixels[i + 1] & 0xFF) + 1) << 7 & 0xFF00;
            pixels[i] = pixels[i] >> 16 | (swapped == 0 ? u : v);
            pixels[i + 1] = pixels[i + 1] >> 16 | (swapped == 0 ? v : u);
        }
    }

    private void packFours(int[] pixels, int from, int to, int chromaPhase) {
        for (int i = from; i < to; i += 4) {
            packPart(pixels, i, i + 4, chromaPhase);
        }
    }

    /** Packs a group, or the part of one at the end of a line. */
    private void packPart(int[] pixels, int start, int end, int chromaPhase) {
        int u = mean(pixels, start, end, 8);
        int v = mean(pixels, start, end, 0);
        for (int i = start; i < end; i++) {
            pixels[i] = pixels[i] >> 16 | chromaByte(u, v, (i + chromaPhase) & (group - 1)) << 8;
        }
    }

    private int chromaByte(int u, int v, int phase) {
        if (this == YUV422) {
            return phase == 0 ? u : v;
        }
        int shift = 6 - 2 * phase;
        return (((u - 128) & 0xFE) >> shift & 3) << 6 | (((v - 128) & 0xFE) >> shift & 3) << 4;
    }

    private static int mean(int[] pixels, int from, int to, int shift) {
        int count = to - from;
        int sum = count >> 1;
        for (int i = from; i < to; i++) {
            sum += pixels[i] >> shift & 0xFF;
        }
        // The count is at most 4, which spares the hot path a division.
        return count == 3 ? sum / 3 : sum >> (count >> 1);
    }

    /** Turns the group of words at {@code pixels[start]} into colours. */
    void unpack(int[] pixels, int start) {
        if (this == RGB) {
            int word = pixels[start];
            int high = (word & 0xF800) << 8 | (word & 0x7E0) << 5 | (word & 0x1F) << 3;
            pixels[start] = high | (high >> 5 & 0x070007) | (high >> 6 & 0x0300);
            return;
        }
        int u = pixels[start] >> 8;
        int v = pixels[start + 1] >> 8;
        if (this == YUV411) {
            u = 0;
            v = 0;
            for (int i = start; i < start + group; i++) {
                u = u << 2 | pixels[i] >> 14;
                v = v << 2 | (pixels[i] >> 12 & 3);
            }
            u = (u & 0xFE) ^ 0x80;
            v = (v & 0xFE) ^ 0x80;
        }
        for (int i = start; i < start + group; i++) {
            pixels[i] = Colours.rgb(pixels[i] & 0xFF, u, v);
        }
    }
}
