package gasbill.output.pdf;

import java.nio.ByteBuffer;
import java.util.function.IntUnaryOperator;

/**
 * Rewrites a TrueType glyph in fewer bytes: without its screen hints, and on a grid four times as coarse. That moves
 * a point by at most a thousandth of the font size, which is less than a printer's dot.
 */
final class Outline {

    // The flags of a point. Those for y are the ones for x, shifted left by one.
    private static final int ON_CURVE = 0x1;
    private static final int ONE_BYTE = 0x2;
    private static final int REPEATED = 0x8;
    private static final int SAME_OR_POSITIVE = 0x10;

    // The flags of one part of an accented letter.
    private static final int WORD_OFFSETS = 0x1;
    private static final int ONE_SCALE = 0x8;
    private static final int MORE_PARTS = 0x20;
    private static final int TWO_SCALES = 0x40;
    private static final int MATRIX = 0x80;
    private static final int HINTED = 0x100;

    private final ByteBuffer in;
    private final PdfBuffer out = new PdfBuffer();

    private Outline(ByteBuffer in) {
        this.in = in;
    }

    /** @param renumbered gives the new number of a glyph that this one is made of */
    static byte[] reduced(ByteBuffer glyph, IntUnaryOperator renumbered) {
        Outline outline = new Outline(glyph);
        if (glyph.hasRemaining()) {
            outline.copy(renumbered);
        }
        return outline.out.toArray();
    }

    static short coarse(int units) {
        return (short) Math.floorDiv(units + 2, 4);
    }

    private void copy(IntUnaryOperator renumbered) {
        int contours = in.getShort();
        out.word(contours);
        for (int edge = 0; edge < 4; edge++) {
            out.word(coarse(in.getShort()));
        }
        if (contours < 0) {
            copyParts(renumbered);
        } else {
            copyContours(contours);
        }
    }

    private void copyContours(int contours) {
        int lastPoint = -1;
        for (int i = 0; i < contours; i++) {
            lastPoint = in.getChar();
            out.word(lastPoint);
        }
        int hints = in.getChar();
        in.position(in.position() + hints);
        int[] flags = readFlags(lastPoint + 1);
        byte[] newFlags = new byte[flags.length];
        PdfBuffer steps = new PdfBuffer();
        copyAxis(0, flags, newFlags, steps);
        copyAxis(1, flags, newFlags, steps);
        out.word(0).add(newFlags).add(steps.toArray());
    }

    private int[] readFlags(int points) {
        int[] flags = new int[points];
        int repeats = 0;
        for (int point = 0; point < points; point++) {
            if (repeats-- > 0) {
                flags[point] = flags[point - 1];
            } else {
                flags[point] = in.get();
                repeats = (flags[point] & REPEATED) == 0 ? 0 : in.get() & 0xFF;
            }
        }
        return flags;
    }

    /** A point is stored as its step from the one before. Positions are rounded, so that errors don't add up. */
    private void copyAxis(int axis, int[] flags, byte[] newFlags, PdfBuffer steps) {
        int position = 0;
        for (int point = 0; point < flags.length; point++) {
            int next = position + readStep(flags[point] >> axis);
            int kind = writeStep(coarse(next) - coarse(position), steps);
            newFlags[point] |= (byte) ((kind << axis) | (flags[point] & ON_CURVE));
            position = next;
        }
    }

    private int readStep(int flags) {
        boolean sameOrPositive = (flags & SAME_OR_POSITIVE) != 0;
        if ((flags & ONE_BYTE) != 0) {
            return (in.get() & 0xFF) * (sameOrPositive ? 1 : -1);
        }
        return sameOrPositive ? 0 : in.getShort();
    }

    private static int writeStep(int step, PdfBuffer steps) {
        if (step == 0) {
            return SAME_OR_POSITIVE;
        }
        if (Math.abs(step) > 0xFF) {
            steps.word(step);
            return 0;
        }
        steps.add(Math.abs(step));
        return ONE_BYTE | (step > 0 ? SAME_OR_POSITIVE : 0);
    }

    private void copyParts(IntUnaryOperator renumbered) {
        int flags;
        do {
            flags = in.getChar();
            out.word((flags & ~HINTED) | WORD_OFFSETS).word(renumbered.applyAsInt(in.getChar()));
            for (int axis = 0; axis < 2; axis++) {
                out.word(coarse((flags & WORD_OFFSETS) != 0 ? in.getShort() : in.get()));
            }
            for (int scale = scales(flags); scale > 0; scale--) {
                out.word(in.getShort());
            }
        } while ((flags & MORE_PARTS) != 0);
    }

    private static int scales(int flags) {
        return switch (flags & (ONE_SCALE | TWO_SCALES | MATRIX)) {
            case ONE_SCALE -> 1;
            case TWO_SCALES -> 2;
            case MATRIX -> 4;
            default -> 0;
        };
    }
}
