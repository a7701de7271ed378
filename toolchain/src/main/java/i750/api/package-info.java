/**
 * The public Java API. Every other package is internal, and may change between releases.
 *
 * <pre>{@code
 * Machine machine = new Machine();
 * machine.load(Binary.assemble("alu = r1 + r2 \n r3 = alu \n halt"));
 * machine.set("r1", 40);
 * machine.set("r2", 2);
 * machine.runToHalt(1000);
 * long sum = machine.get("r3");
 * }</pre>
 */
@NullMarked
package i750.api;

import org.jspecify.annotations.NullMarked;
