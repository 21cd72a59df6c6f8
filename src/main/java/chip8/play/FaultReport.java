package chip8.play;

import chip8.core.Instruction;
import chip8.core.Op;
import chip8.core.Platform;
import chip8.core.QuirkValue;
import chip8.core.Status;
import chip8.core.text.Hex;
import chip8.rom.Choices;
import java.util.List;

/**
 * A fault in words.
 *
 * @param what the address, the opcode and the cause
 * @param advice the likely remedy, with its flag
 * @param remedy the settings that would apply it, if there are any
 */
public record FaultReport(String what, String advice, Choices remedy) {
    private static final String ASTRAY =
            "the program has probably run into data, or it needs other quirks; 'chip8 check' can tell more";

    public static FaultReport of(Platform platform, int pc, Status.Fault fault) {
        String where = "fault at " + Hex.address(pc) + ": opcode " + Hex.digits(fault.opcode(), 4) + " ";
        String routine = "fault at " + Hex.address(pc) + ": its machine code ";
        return switch (fault.cause()) {
            case STACK_OVERFLOW ->
                new FaultReport(
                        where + "overflows the stack with a 17th nested call",
                        "some games leak calls; try --quirk cyclic-stack=on",
                        Choices.NONE.withQuirk(QuirkValue.CYCLIC_STACK_ON));
            case STACK_UNDERFLOW -> new FaultReport(where + "returns with an empty stack", ASTRAY, Choices.NONE);
            case ILLEGAL_HOST_OPCODE ->
                new FaultReport(
                        routine + "runs into " + Hex.digits(fault.opcode(), 2) + ", an illegal opcode on the "
                                + (platform == Platform.VIP ? "1802" : "6800"),
                        "the program may be for another computer, or have run into data; 'chip8 debug' can step through it",
                        Choices.NONE);
            case FIRMWARE_NEEDED ->
                new FaultReport(
                        routine + "calls firmware at " + Hex.address(fault.opcode()),
                        "give --firmware your own image of " + image(platform, fault.opcode()),
                        Choices.NONE);
            case UNDEFINED_OPCODE, MACHINE_CODE -> missing(platform, where, fault);
        };
    }

    private static String image(Platform platform, int address) {
        if (platform == Platform.DREAM_6800) {
            return "CHIPOS (1024 bytes)";
        }
        return "the VIP's CHIP-8 interpreter (512 bytes)"
                + (address < Platform.PROGRAM_START
                        ? ""
                        : ", followed in the same file by its monitor ROM (512 bytes)");
    }

    private static FaultReport missing(Platform platform, String where, Status.Fault fault) {
        for (Platform other : List.of(Platform.SCHIP, Platform.XOCHIP, Platform.VIP_HIRES)) {
            Op op = Instruction.decode(other, fault.opcode()).op();
            if (op != Op.UNDEFINED && op != Op.MACHINE_CODE) {
                return new FaultReport(
                        where + "is not on " + platform + "; it belongs to " + other.title(),
                        "try --platform " + other,
                        Choices.NONE.withPlatform(other));
            }
        }
        if (fault.opcode() == 0) {
            return new FaultReport(
                    where + "is empty memory",
                    "the ROM may be cut short, or need another --start address",
                    Choices.NONE);
        }
        if (fault.cause() == Status.Cause.MACHINE_CODE) {
            return new FaultReport(
                    where + "calls machine code, which " + platform + " cannot run",
                    "try --platform vip, or --platform dream6800",
                    Choices.NONE.withPlatform(Platform.VIP));
        }
        return new FaultReport(where + "is no instruction on any platform", ASTRAY, Choices.NONE);
    }

    @Override
    public String toString() {
        return what + "\n" + advice;
    }
}
