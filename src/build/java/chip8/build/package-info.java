/** The last step of the build, which makes the jar start sooner. None of this is in the jar. */
package chip8.build;
