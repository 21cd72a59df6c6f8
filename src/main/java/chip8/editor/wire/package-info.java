/** Carries the messages of both editor protocols, and answers those that make no sense. */
@NullMarked
package chip8.editor.wire;

import org.jspecify.annotations.NullMarked;
