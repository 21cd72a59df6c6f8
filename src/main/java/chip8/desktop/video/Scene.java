package chip8.desktop.video;

import chip8.core.Screen;
import chip8.media.Palette;
import org.joml.Matrix3x2f;

/**
 * A game's picture, and where it goes.
 *
 * @param zoom the display's pixels for one of the game's
 * @param rim the display's pixels around the picture that a look may draw its glass on
 */
record Scene(Texture texture, Screen screen, Palette palette, Matrix3x2f projection, float zoom, int rim) {}
