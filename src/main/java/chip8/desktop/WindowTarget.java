package chip8.desktop;

import chip8.debug.Debugger;
import chip8.editor.dap.DebugTarget;
import chip8.session.debugging.RemoteControl;

/** A game in its window, as the debug adapter sees it. */
record WindowTarget(RemoteControl remote) implements DebugTarget {
    private record Relay(Listener listener) implements RemoteControl.Observer {
        @Override
        public void stopped() {
            listener.stopped();
        }

        @Override
        public void resumed() {
            listener.resumed();
        }

        @Override
        public void printed(String text) {
            listener.printed(text);
        }

        @Override
        public void restarted() {
            listener.restarted();
        }

        @Override
        public void ended() {
            listener.ended();
        }
    }

    @Override
    public Debugger debugger() {
        return remote.debugger();
    }

    @Override
    public void execute(Runnable task) {
        remote.execute(task);
    }

    @Override
    public void listen(Listener listener) {
        remote.observe(new Relay(listener));
    }

    @Override
    public void restart() {
        remote.restart();
    }

    @Override
    public void close() {
        remote.close();
    }
}
