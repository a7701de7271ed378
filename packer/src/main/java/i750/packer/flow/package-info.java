/** The steps as a graph that passes rewrite, and what can be known of it: liveness, loops and frequencies. */
@NullMarked
package i750.packer.flow;

import org.jspecify.annotations.NullMarked;
