/** Projects in several files, as written for the Octopus preprocessor. */
@NullMarked
package chip8.octo.project;

import org.jspecify.annotations.NullMarked;
