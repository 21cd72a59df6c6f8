/** What an editor can say about a source: explanations, suggestions, and whether a name can change. */
@NullMarked
package chip8.octo.assist;

import org.jspecify.annotations.NullMarked;
