package i750.debugger.session;

import i750.debugger.picture.PicturePreset;
import i750.debugger.picture.PicturePresets;
import i750.media.MemoryPicture;
import i750.media.Picture;
import i750.media.PixelLayout;
import i750.simulator.bus.Bus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** What memory viewers ask: where the pointers stand, what a stretch looks like as a picture, and where bytes occur. */
public final class MemoryViewer {
    private static final int LARGEST_SIDE = 2048;
    private static final int LARGEST_PITCH = 65_536;
    private static final List<String> FIFOS = List.of("out1", "out2", "in1", "in2");

    private final Context context;
    private final ToLongFunction<String> evaluate;

    MemoryViewer(Context context, ToLongFunction<String> evaluate) {
        this.context = context;
        this.evaluate = evaluate;
    }

    /** The names of the processor's pointers at each address of a memory, in the order of the addresses. */
    public Map<Integer, String> pointers(Space space) {
        Map<Integer, String> pointers = new TreeMap<>();
        for (String name : space == Space.DATA
                ? List.of("dram1", "dram2", "dram3", "dram4")
                : List.of("in1", "in2", "out1", "out2", "stat")) {
            pointers.merge(pointer(name), name, (one, other) -> one + " " + other);
        }
        return pointers;
    }

    /** The pictures that are known to be in memory, the likeliest to be wanted first. Never empty. */
    public List<PicturePreset> presets() {
        Map<String, Integer> fifos = new LinkedHashMap<>();
        FIFOS.forEach(name -> fifos.put(name, pointer(name)));
        return PicturePresets.of(context.debuggee.run(), fifos);
    }

    public ViewedPicture picture(PictureRequest request) {
        PicturePreset chosen = request instanceof PictureRequest.Custom custom
                ? new PicturePreset("", shape(custom))
                : preset(((PictureRequest.Preset) request).title());
        MemoryPicture shape = chosen.picture();
        List<ViewedPicture.Pointer> pointers = new ArrayList<>();
        pointers(Space.BUS)
                .forEach((address, names) -> shape.pixelAt(address)
                        .ifPresent(spot -> pointers.add(new ViewedPicture.Pointer(names, spot.x(), spot.y()))));
        pointers.sort(Comparator.comparingInt(ViewedPicture.Pointer::y));
        Bus bus = context.board().bus;
        byte[] vram = bus.vram;
        Picture picture = shape.decode(at -> at >= 0 && at < vram.length
                ? vram[at] & 0xFF
                : at >= 0 && at <= Bus.ADDRESS_MASK && bus.hasDeviceAt(at) ? bus.peek(at) & 0xFF : 0);
        return new ViewedPicture(chosen.title(), shape, picture, List.copyOf(pointers));
    }

    /**
     * The next address, from {@code from} on and then round from 0, at which a pattern starts in VRAM or data RAM. A
     * pattern is text in double quotes, or hex: bytes in VRAM and words in data RAM, with {@code ?} for any digit.
     */
    public OptionalInt find(Space space, String pattern, int from) {
        int unit = space.wordBytes();
        byte[] memory =
                space == Space.BUS ? context.board().bus.vram : Memories.read(context.board(), space, 0, space.bytes());
        BytePattern wanted = BytePattern.read(pattern, unit);
        int size = memory.length / unit;
        return IntStream.range(0, size)
                .map(step -> Math.floorMod(from + step, size))
                .filter(at -> wanted.matches(memory, at * unit))
                .findFirst();
    }

    private PicturePreset preset(String title) {
        List<PicturePreset> presets = presets();
        return presets.stream()
                .filter(preset -> preset.title().equals(title))
                .findFirst()
                .orElse(presets.get(0));
    }

    private MemoryPicture shape(PictureRequest.Custom request) {
        PixelLayout layout = request.layout();
        int address = number("address", request.address(), 0, Bus.ADDRESS_MASK);
        int width = number("width", request.width(), 1, LARGEST_SIDE);
        int height = number("height", request.height(), 1, LARGEST_SIDE);
        int pitch = request.pitch().isBlank()
                ? layout.rowBytes(width)
                : number("pitch", request.pitch(), -LARGEST_PITCH, LARGEST_PITCH);
        return new MemoryPicture(
                layout,
                address,
                width,
                height,
                pitch,
                request.chroma().isBlank()
                        ? address + pitch * height
                        : number("address of V and U", request.chroma(), 0, Bus.ADDRESS_MASK),
                request.chromaPitch().isBlank()
                        ? layout.chromaWidth(width)
                        : number("pitch of V and U", request.chromaPitch(), -LARGEST_PITCH, LARGEST_PITCH),
                PicturePresets.palette(context.board()));
    }

    private int pointer(String name) {
        return (int) (evaluate.applyAsLong(name) & Bus.ADDRESS_MASK);
    }

    private int number(String what, String text, int least, int most) {
        long value = text.isBlank() ? Long.MIN_VALUE : evaluate.applyAsLong(text);
        if (value < least || value > most) {
            throw new DebugException(String.format(Locale.ROOT, "the %s must be from %,d to %,d", what, least, most));
        }
        return (int) value;
    }
}
