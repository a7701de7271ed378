package i750.media.avi;

/** Where a file's bytes come from. */
public interface ByteSource {
    /** The {@code length} bytes at {@code position}, or as many as there are. */
    byte[] read(long position, int length);
}
