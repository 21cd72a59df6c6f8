package chip8.core;

/** The engine that looks each word up in the instruction table. */
@Internal
public enum Interpreter implements Engine {
    INSTANCE;

    @Override
    public int run(Draft draft, int count) {
        int done = 0;
        do {
            draft.execute(draft.fetch());
            done++;
        } while (done < count && !draft.interrupted);
        return done;
    }
}
