/** What a linked program looks like: the listing, the map, bus traffic and loops. */
@NullMarked
package i750.linker.report;

import org.jspecify.annotations.NullMarked;
