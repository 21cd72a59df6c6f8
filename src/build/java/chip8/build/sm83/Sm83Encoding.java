package chip8.build.sm83;

import chip8.host.cpu.Opcode;
import chip8.host.cpu.OperandKind;
import chip8.host.cpu.Syntax;
import chip8.host.sm83.Sm83;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An instruction as a source writes it, matched to its row of the table.
 *
 * @param opcode one byte, or CB and one
 * @param operand the text that stands for the bytes after the opcode, which the caller evaluates
 */
record Sm83Encoding(List<Integer> opcode, OperandKind kind, String operand, int length) {
    /** The row that spells out most of the text. Letter case does not count, nor do spaces after a comma. */
    static Optional<Sm83Encoding> of(String instruction) {
        String text = instruction.strip().replaceAll("\\s+", " ").replace(", ", ",");
        return Stream.concat(
                        Sm83.instructions().all().stream().flatMap(row -> match(text, row, List.of(row.code()))),
                        Sm83.prefixedInstructions().all().stream()
                                .flatMap(row -> match(text, row, List.of(Sm83.PREFIX, row.code()))))
                .min(Comparator.comparingInt(encoding -> encoding.operand.length()));
    }

    private static Stream<Sm83Encoding> match(String text, Opcode<?> row, List<Integer> opcode) {
        Syntax syntax = row.syntax();
        int start = syntax.before().length();
        int end = text.length() - syntax.after().length();
        if (end < start
                || !text.substring(0, start).equalsIgnoreCase(syntax.before())
                || !text.substring(end).equalsIgnoreCase(syntax.after())) {
            return Stream.empty();
        }
        String operand = text.substring(start, end);
        boolean splitsAWord = !operand.isEmpty()
                && Character.isLetter(text.charAt(start - 1))
                && Character.isJavaIdentifierPart(operand.charAt(0));
        return splitsAWord || operand.isEmpty() != (syntax.operand() == OperandKind.NONE)
                ? Stream.empty()
                : Stream.of(new Sm83Encoding(opcode, syntax.operand(), operand, opcode.size() - 1 + row.length()));
    }

    /**
     * The instruction's bytes at an address.
     *
     * @throws IllegalArgumentException if the operand's value does not fit
     */
    List<Integer> bytes(int address, int value) {
        List<Integer> bytes = new ArrayList<>(opcode);
        bytes.addAll(
                switch (kind) {
                    case NONE -> List.of();
                    case BYTE -> List.of(lowByte(value, -0x80, 0xFF));
                    case SIGNED -> List.of(lowByte(value, -0x80, 0x7F));
                    case RELATIVE -> List.of(lowByte(value - (address + length), -0x80, 0x7F));
                    case IN_LAST_PAGE -> List.of(lowByte(value, 0xFF00, 0xFFFF));
                    case LOW_FIRST_WORD -> List.of(lowByte(value, -0x8000, 0xFFFF), value >> 8 & 0xFF);
                    case WORD, IN_PAGE ->
                        throw new IllegalStateException("the SM83 has no operand of the kind " + kind);
                });
        return bytes;
    }

    private int lowByte(int value, int min, int max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(
                    operand + " needs " + value + ", which is not from " + min + " to " + max);
        }
        return value & 0xFF;
    }
}
