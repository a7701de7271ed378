package i750.simulator.chip;

import i750.simulator.state.State;
import i750.simulator.state.Stateful;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides which display is the board's output: the chosen one, or else the only one that is running. */
public final class Monitor implements Stateful {
    private final List<Display> displays;
    private String chosen = "";
    private @Nullable Consumer<Display> recorder;

    public Monitor(List<Display> displays) {
        this.displays = displays;
    }

    public void choose(Display display) {
        chosen = display.id();
    }

    /** The output. When none is running, it is the only one that has ever finished a picture. */
    public Optional<Display> output() {
        List<Display> candidates = displays.stream().filter(this::isCandidate).toList();
        if (candidates.size() > 1) {
            candidates = running() > 0
                    ? displays.stream().filter(Display::isRunning).toList()
                    : displays.stream().filter(each -> each.frame() != null).toList();
        }
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    /** How many of the displays that could be the output are running. */
    public int running() {
        int count = 0;
        for (int i = 0; i < displays.size(); i++) {
            count += isCandidate(displays.get(i)) && displays.get(i).isRunning() ? 1 : 0;
        }
        return count;
    }

    /** The fields that those displays have finished between them. */
    public long fields() {
        long count = 0;
        for (int i = 0; i < displays.size(); i++) {
            count += isCandidate(displays.get(i)) ? displays.get(i).fields() : 0;
        }
        return count;
    }

    /** Why not exactly one is running. */
    public String whyNoOutput() {
        if (running() > 1) {
            return displays.stream()
                    .filter(Display::isRunning)
                    .map(each -> "`display " + each.id() + "`")
                    .collect(Collectors.joining(" or ", "several displays are running, so choose one with ", ""));
        }
        List<Display> candidates = displays.stream().filter(this::isCandidate).toList();
        return candidates.stream()
                .map(each -> name(each) + ": " + each.whyStopped())
                .collect(Collectors.joining(
                        ". ", candidates.size() == 1 ? "the display is not running. " : "no display is running. ", ""));
    }

    /** Has {@code listener} hear of each picture that a display which could be the output finishes, from now on. */
    public void record(Consumer<Display> listener) {
        if (recorder == null) {
            displays.forEach(display -> display.onFrame(() -> finished(display)));
        }
        recorder = listener;
    }

    /** The display's name in messages. */
    public static String name(Display display) {
        return display.chip().title();
    }

    private void finished(Display display) {
        if (recorder != null && isCandidate(display)) {
            recorder.accept(display);
        }
    }

    private boolean isCandidate(Display display) {
        return chosen.isEmpty() || chosen.equals(display.id());
    }

    @Override
    public void state(State state) {
        chosen = state.of("chosen", chosen);
    }
}
