/** Safe files, text encodings, JSON, and numbers as people type them. */
@NullMarked
package chip8.io;

import org.jspecify.annotations.NullMarked;
