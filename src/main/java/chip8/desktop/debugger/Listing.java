package chip8.desktop.debugger;

import chip8.core.Memory;

/** A program as rows of text, which count from 0. */
interface Listing {
    int size();

    CodeLine line(int row, Memory memory);

    /** -1 if no row has the address. */
    int rowOf(int address);

    default int rowOfLabel(String name, int address) {
        return rowOf(address);
    }

    /** The file that a row comes from, or nothing if there are not several. */
    default String fileOf(int row) {
        return "";
    }
}
