package chip8.core.spec;

/**
 * What a real machine leaves to a program, where that is less than we allow.
 *
 * @param end the address after the last that a program may fill
 * @param calls how deep calls may nest
 */
public record Room(String machine, int end, int calls) {
    public static final Room COSMAC_VIP = new Room("COSMAC VIP", 0xEA0, 12);
}
