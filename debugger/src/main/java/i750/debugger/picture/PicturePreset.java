package i750.debugger.picture;

import i750.media.MemoryPicture;

/** A picture that something on the board is known to use, under a title such as {@code Displayed by the G332}. */
public record PicturePreset(String title, MemoryPicture picture) {}
