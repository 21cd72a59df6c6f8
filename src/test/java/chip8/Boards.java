package chip8;

import chip8.octo.Assembler;
import chip8.octo.Source;

/** Games of places, for tests. */
public final class Boards {
    /** The keys 1 to 9 each mark their own square of a board with 16 pixels. V5 counts the marks. */
    private static final String NINE_SQUARES = """
            : mark 0xF0 0xF0 0xF0 0xF0
            : squares 0 0  20 4  30 4  40 4  20 14  30 14  40 14  20 24  30 24  40 24
            : put
                i := squares  i += v4  i += v4  load v1
                i := mark  sprite v0 v1 4
                v5 += 1
                loop if v4 key then again
            ;
            : main
                loop
                    v4 := 1
                    loop
                        if v4 key then put
                        v4 += 1
                        if v4 != 10 then
                    again
                again
            """;

    private Boards() {}

    public static byte[] nineSquares() {
        return Assembler.assemble(new Source("board.8o", NINE_SQUARES)).rom();
    }
}
