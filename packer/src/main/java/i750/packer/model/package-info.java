/** What the packer takes, a {@link i750.packer.model.Block}, and what it gives, a {@link i750.packer.model.Packing}. */
@NullMarked
package i750.packer.model;

import org.jspecify.annotations.NullMarked;
