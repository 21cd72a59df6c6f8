// A calculator's display: dark cells with gaps, which cast shadows on a grey-green reflector.

uniform vec3 plane1;
uniform vec3 plane2;
uniform vec3 bothPlanes;

const vec3 REFLECTOR = vec3(0.70, 0.76, 0.63);
const vec3 INK = vec3(0.11, 0.15, 0.30); // The part of the light that a dark cell lets through.
const vec3 UNLIT = vec3(0.94);

vec3 hue(vec3 rgb) {
    return rgb - (rgb.r + rgb.g + rgb.b) / 3.0;
}

// The light that passes a cell. With a palette, a colour is as dark as it is far from the background, and the
// other planes keep a tint of what sets them apart from the first.
vec3 passing(vec3 rgb) {
    float first = max(distance(plane1, background), 0.01);
    float farthest = max(first, max(distance(plane2, background), distance(bothPlanes, background)));
    float ink = min(1.0, distance(rgb, background) / farthest);
    float likeFirst = min(1.0, distance(rgb, background) / first);
    vec3 tint = hue(rgb - mix(background, plane1, likeFirst));
    vec3 ofPalette = mix(UNLIT, INK, ink * (1.5 - 0.5 * ink)) + 0.7 * tint;
    vec3 ofOwnColors = mix(INK, vec3(1.25, 1.18, 1.3), rgb);
    return mix(ofPalette, ofOwnColors, hasColors);
}

// How much of this pixel of the display a cell covers. Gaps fade out where there is no room for them.
float cell(vec2 point) {
    float gap = max(1.0, 0.09 * zoom);
    // The gap lies on one side, so that at a whole zoom it falls on whole pixels.
    vec2 inside = fract(point) * zoom;
    vec2 ofLastCell = max(0.5 - inside, 0.0);
    vec2 ofNextGap = max(inside - zoom + 0.5, 0.0);
    vec2 covered = clamp(inside - gap + 0.5, 0.0, 1.0) + ofLastCell - ofNextGap;
    return mix(1.0, covered.x * covered.y, 0.8 * smoothstep(1.5, 6.0, zoom));
}

void main() {
    vec2 point = place * size;
    vec2 sharp = vec2(1.0 / zoom);
    vec3 between = mix(vec3(1.0), 0.6 * INK, hasColors);
    vec3 cells = mix(between, passing(colorAt(point, sharp)), cell(point) * onPicture(point, sharp));
    vec3 behind = passing(colorAt(point - vec2(0.24, 0.3), max(vec2(0.4), sharp)));
    float shadow = mix(1.0, min(1.0, behind.g / UNLIT.g), 0.26 * (1.0 - hasColors));
    float daylight = 1.05 - 0.08 * place.y - 0.04 * place.x;
    color = framed(REFLECTOR * daylight * shadow * cells);
}
