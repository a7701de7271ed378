/** Finds few words for the tasks of one path: operations, buses, latches and registers, all chosen together, a word at a time. */
@NullMarked
package i750.packer.search;

import org.jspecify.annotations.NullMarked;
