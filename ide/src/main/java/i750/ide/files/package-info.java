/** The open files: saving them, watching the disk, and keeping drafts of unsaved edits. */
@NullMarked
package i750.ide.files;

import org.jspecify.annotations.NullMarked;
