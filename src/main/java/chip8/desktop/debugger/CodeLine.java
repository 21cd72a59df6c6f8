package chip8.desktop.debugger;

import chip8.debug.Breakpoints;
import java.util.List;

/**
 * One row of the Code panel.
 *
 * @param margin the line's number, or the address and bytes
 * @param addresses its instructions
 * @param changed whether its bytes are no longer those that were loaded
 * @param kind the kind of breakpoint that a click beside it sets
 * @param place where that breakpoint goes
 */
record CodeLine(
        String margin, String text, List<Integer> addresses, boolean changed, Breakpoints.Kind kind, String place) {}
