package i750.simulator.state;

import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A frozen array of bytes, ints or longs, in pages that it shares with the copy before wherever they are equal. */
final class Pages {
    private static final int PAGE_BYTES = 4096;

    /** What the JVM needs around a page's content. */
    private static final int OVERHEAD = 48;

    private final Class<?> element;
    private final int length;
    private final Page[] pages;
    private int holders;

    private static final class Page {
        final Object content;
        int holders;

        Page(Object content) {
            this.content = content;
        }
    }

    private Pages(Class<?> element, int length, Page[] pages) {
        this.element = element;
        this.length = length;
        this.pages = pages;
    }

    /** A copy of {@code array}, which is {@code earlier} itself if nothing has changed. */
    @SuppressWarnings("ReferenceEquality")
    static Pages of(Object array, @Nullable Pages earlier) {
        Class<?> element = array.getClass().getComponentType();
        int length = Array.getLength(array);
        int step = PAGE_BYTES / size(element);
        Page[] known = earlier == null || earlier.element != element ? new Page[0] : earlier.pages;
        Page[] pages = new Page[(length + step - 1) / step];
        boolean same = pages.length == known.length;
        for (int i = 0; i < pages.length; i++) {
            int from = i * step;
            int to = Math.min(length, from + step);
            if (i < known.length && equal(array, from, to, known[i].content)) {
                pages[i] = known[i];
                continue;
            }
            same = false;
            pages[i] = i > 0 && equal(array, from, to, pages[i - 1].content)
                    ? pages[i - 1]
                    : new Page(copy(array, from, to));
        }
        return same && earlier != null && earlier.element == element ? earlier : new Pages(element, length, pages);
    }

    /** Fills {@code array} if it has the right length, and otherwise a new one, which it returns. */
    Object into(Object array) {
        Object target = Array.getLength(array) == length ? array : Array.newInstance(element, length);
        int at = 0;
        for (Page page : pages) {
            int count = Array.getLength(page.content);
            System.arraycopy(page.content, 0, target, at, count);
            at += count;
        }
        return target;
    }

    Object toArray() {
        return into(Array.newInstance(element, 0));
    }

    /** Adds a holder ({@code change} 1) or takes one away (-1), and gives the bytes that this takes up or frees. */
    long hold(int change) {
        int edge = change > 0 ? 1 : 0;
        holders += change;
        if (holders != edge) {
            return 0;
        }
        long bytes = OVERHEAD + 4L * pages.length;
        for (Page page : pages) {
            page.holders += change;
            bytes += page.holders == edge ? OVERHEAD + (long) Array.getLength(page.content) * size(element) : 0;
        }
        return bytes;
    }

    private static int size(Class<?> element) {
        return element == byte.class ? Byte.BYTES : element == int.class ? Integer.BYTES : Long.BYTES;
    }

    private static boolean equal(Object array, int from, int to, Object page) {
        if (array instanceof byte[] bytes && page instanceof byte[] other) {
            return Arrays.equals(bytes, from, to, other, 0, other.length);
        }
        if (array instanceof int[] ints && page instanceof int[] other) {
            return Arrays.equals(ints, from, to, other, 0, other.length);
        }
        return array instanceof long[] longs
                && page instanceof long[] other
                && Arrays.equals(longs, from, to, other, 0, other.length);
    }

    private static Object copy(Object array, int from, int to) {
        if (array instanceof byte[] bytes) {
            return Arrays.copyOfRange(bytes, from, to);
        }
        return array instanceof int[] ints
                ? Arrays.copyOfRange(ints, from, to)
                : Arrays.copyOfRange((long[]) array, from, to);
    }
}
