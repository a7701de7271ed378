package i750.common.file;

import i750.common.text.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Says in plain words why a file could not be read or written. */
public final class FileErrors {
    private FileErrors() {}

    public static InputException reading(Path path, IOException cause) {
        return new InputException(path.toString(), "cannot read the file: " + reason(cause));
    }

    public static InputException writing(Path path, IOException cause) {
        return new InputException(path.toString(), "cannot write the file: " + reason(cause));
    }

    /** A file has more than {@code limit} bytes. */
    public static InputException tooLarge(Path path, int limit) {
        String size = limit % (1 << 20) == 0 ? (limit >> 20) + " MB" : limit + " bytes";
        return new InputException(path.toString(), "the file is larger than the limit of " + size);
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is not a folder";
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return reason == null || reason.isEmpty()
                ? "input/output error"
                : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
    }
}
