package i750.common.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A file that is written as the run goes. If Ctrl-C ends the program, the file has every {@link #write} up to then,
 * each whole. Every failure is an {@link InputException}.
 */
public final class StreamedFile implements AutoCloseable {
    private final Path path;
    private final boolean seekable;
    private final FileChannel channel;
    private final ByteBuffer waiting = ByteBuffer.allocate(1 << 14);
    private final Thread atExit = new Thread(this::finishAtExit);
    private boolean exiting;

    StreamedFile(Path path) {
        this.path = path;
        this.seekable = !FileIdentity.isStream(path);
        try {
            channel = seekable ? emptied(FileIdentity.real(path)) : FileChannel.open(path, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    /** A file's other names keep what they had. */
    private static FileChannel emptied(Path file) throws IOException {
        OutputFiles.makeFolderFor(file);
        if (Files.exists(file) && FileIdentity.links(file) > 1) {
            Files.delete(file);
        }
        return FileChannel.open(
                file,
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.TRUNCATE_EXISTING);
    }

    public void write(CharSequence text) {
        write(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    public synchronized void write(byte[] bytes) {
        if (bytes.length > waiting.remaining()) {
            flush();
        }
        if (bytes.length > waiting.remaining()) {
            send(ByteBuffer.wrap(bytes));
        } else {
            waiting.put(bytes);
        }
    }

    /** Passes on what has been written, so that other programs see it. */
    public synchronized void flush() {
        try {
            send(waiting.flip());
        } finally {
            waiting.clear();
        }
    }

    /** Whether {@link #read} and {@link #writeAt} work: they do not on a pipe or a device. */
    public boolean isSeekable() {
        return seekable;
    }

    /** Gives back bytes that have been written. */
    public synchronized ByteBuffer read(long position, int length) {
        flush();
        ByteBuffer into = ByteBuffer.allocate(length);
        try {
            while (into.hasRemaining()) {
                if (channel.read(into, position + into.position()) < 0) {
                    throw new IOException("it was cut short by another program");
                }
            }
            return into.flip();
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    /** Writes at any place. The next {@link #write} still goes to the end. */
    public synchronized void writeAt(long position, byte[] bytes) {
        flush();
        try {
            channel.position(position);
            send(ByteBuffer.wrap(bytes));
            channel.position(channel.size());
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    private void send(ByteBuffer bytes) {
        try {
            while (bytes.hasRemaining() && !exiting) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        }
    }

    /** A pipe that nobody reads would keep the program from ending, so it is given a second. */
    private void finishAtExit() {
        CompletableFuture.runAsync(this::flushLast)
                .completeOnTimeout(null, 1, TimeUnit.SECONDS)
                .exceptionally(tooLate -> null)
                .join();
    }

    private synchronized void flushLast() {
        flush();
        exiting = true;
    }

    @Override
    public synchronized void close() {
        try (channel) {
            flush();
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IOException e) {
            throw FileErrors.writing(path, e);
        } catch (IllegalStateException alreadyExiting) {
            // The hook finds nothing left to write.
        }
    }
}
