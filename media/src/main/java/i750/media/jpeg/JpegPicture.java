package i750.media.jpeg;

import java.util.List;
import java.util.Optional;

/**
 * What a file's markers say.
 *
 * @param damage why its scans do not make a whole picture
 */
public record JpegPicture(JpegFrame frame, List<JpegScan> scans, Optional<String> damage) {}
