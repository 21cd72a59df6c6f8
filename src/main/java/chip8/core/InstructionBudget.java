package chip8.core;

/** A number of instructions a frame, which a display wait cuts short. Machine code has the host's cycles besides. */
record InstructionBudget(Draft draft) implements Budget {
    @Override
    public void open() {
        draft.budget =
                draft.cpu.speed().budget(draft.frame, draft.cpu.platform().framesPerSecond());
    }

    @Override
    public boolean hasRoom() {
        return draft.budget > 0;
    }

    @Override
    public int spend(Engine engine, int count) {
        draft.awaitsDisplay = false;
        int done = engine.run(draft, Math.min(count, draft.budget));
        draft.budget = draft.awaitsDisplay ? 0 : draft.budget - done;
        return done;
    }

    @Override
    public void resume() {}

    @Override
    public void close() {
        Host host = draft.cpu.host();
        draft.cycles = host == null || draft.cycles == 0 ? 0 : Math.max(0, draft.cycles - host.cyclesPerFrame(draft));
    }
}
