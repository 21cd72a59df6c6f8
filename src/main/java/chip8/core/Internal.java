package chip8.core;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Public only so that the emulator's other packages can reach it. No part of the library: it may change. */
@Documented
@Retention(RetentionPolicy.CLASS)
public @interface Internal {}
