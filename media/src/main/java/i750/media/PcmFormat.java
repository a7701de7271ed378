package i750.media;

/** How sound lies in memory, as in WAV and AVI files: unsigned bytes or signed little-endian words, left first. */
public record PcmFormat(int rate, int bits, int channels) {
    public PcmFormat {
        if (rate < 1 || (bits != 8 && bits != 16) || (channels != 1 && channels != 2)) {
            throw new IllegalArgumentException("PCM has a rate above 0, 8 or 16 bits, and 1 or 2 channels");
        }
    }

    public int frameBytes() {
        return bits / 8 * channels;
    }
}
