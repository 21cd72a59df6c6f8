package chip8.desktop.system;

import org.joml.Matrix3x2f;

/** A rectangle of pixels, from its top left corner. */
public record Area(int x, int y, int width, int height) {

    boolean contains(int pointX, int pointY) {
        return pointX >= x && pointX < x + width && pointY >= y && pointY < y + height;
    }

    /** What is left inside a margin, which is at least one pixel. */
    public Area inset(int margin) {
        return new Area(x + margin, y + margin, Math.max(1, width - 2 * margin), Math.max(1, height - 2 * margin));
    }

    /** The largest centred rectangle with the proportions of a grid; a whole multiple of it if asked, and if one fits. */
    public Area letterbox(int columns, int rows, boolean wholeMultiple) {
        double scale = Math.min((double) width / columns, (double) height / rows);
        if (wholeMultiple && scale >= 1) {
            scale = Math.floor(scale);
        }
        int fittedWidth = (int) Math.round(columns * scale);
        int fittedHeight = (int) Math.round(rows * scale);
        return new Area(x + (width - fittedWidth) / 2, y + (height - fittedHeight) / 2, fittedWidth, fittedHeight);
    }

    /** Takes the unit square to this area of a window, turned clockwise. */
    public Matrix3x2f projection(Area window, int degrees) {
        // Not JOML's rotate, whose Math class loads the locales and would delay the first picture.
        float cos = (float) Math.cos(Math.toRadians(degrees));
        float sin = (float) Math.sin(Math.toRadians(degrees));
        return new Matrix3x2f()
                .view(0, window.width, window.height, 0)
                .translate(x + width / 2f, y + height / 2f)
                .scale(width, height)
                .mul(new Matrix3x2f(cos, sin, -sin, cos, 0, 0))
                .translate(-0.5f, -0.5f);
    }
}
