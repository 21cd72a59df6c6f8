package chip8.rom.controls;

/** Small games, one for each way of playing. */
public final class Games {
    /** Takes a digit, and shows it. */
    public static final String DIGITS =
            ": main loop loop v0 := key if v0 > 9 then again clear i := hex v0 sprite v1 v1 5 again";

    /** The keys 1 to 9 light the cells of a board of three by three. */
    public static final String BOARD = """
            : cell 0xF0 0xF0
            : main loop
              v0 := key v0 -= 1
              if v0 < 9 begin
                v1 := 0 v2 := 0
                loop while v0 != 0 v0 -= 1 v1 += 8 if v1 == 24 then v2 += 8 if v1 == 24 then v1 := 0 again
                i := cell sprite v1 v2 2
              end
            again
            """;

    /** A title waits for F, and a prompt for 1 to 4 players, in V8. Then 7 and 9 steer, 6 fires and counts in V9, and 1 restarts. */
    public static final String PADDLE = """
            : dot 0x80
            : main
              clear v8 := 0 v9 := 0 v1 := 30 v2 := 20 i := dot
              v0 := 0xF loop if v0 -key then again
              loop if v0 key then again
              loop v8 := key v0 := v8 v0 -= 1 if v0 > 3 then again
              i := hex v8 sprite v9 v9 5 i := dot
              loop
                sprite v1 v2 1
                v0 := 1 delay := v0 loop v0 := delay if v0 != 0 then again
                sprite v1 v2 1
                v0 := 7 if v0 key then v1 -= 1
                v0 := 9 if v0 key then v1 += 1
                v0 := 6 if v0 key begin v9 += 1 v3 := 17 sprite v1 v3 1 end
                v0 := 1 if v0 key then jump main
                v0 := 0xC if v0 key then va := 1
              again
            """;

    private Games() {}
}
