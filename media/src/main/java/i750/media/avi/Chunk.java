package i750.media.avi;

/**
 * One chunk of a RIFF file. A list is given by its type, with no data: its members follow it as chunks.
 *
 * @param start where its data is in the file
 * @param length the bytes of data that the file has
 * @param cutOff whether the file ends before the chunk does
 */
public record Chunk(String id, long start, long length, boolean cutOff) {
    /** Whether it holds the sound or pictures of stream {@code number}. */
    public boolean isOf(int number) {
        return isData(id) && Integer.parseInt(id.substring(0, 2)) == number;
    }

    static boolean isData(String id) {
        return isDigit(id.charAt(0))
                && isDigit(id.charAt(1))
                && (id.endsWith("dc") || id.endsWith("db") || id.endsWith("wb") || id.endsWith("iv"));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
