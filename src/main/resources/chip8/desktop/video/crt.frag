// A tube: a soft beam that draws each row as several lines, and its glow. It is flat, so that every pixel is
// where the crisp look has it.

uniform sampler2D glow;

const float TAU = 6.2831853;
const float LINE_PITCH = 4.5; // About so many of the display's pixels.

void main() {
    vec2 point = place * size;
    vec3 beam = colorAt(point, max(vec2(0.34, 0.16), 1.0 / zoom));
    vec3 halo = mix(background, textureLod(glow, place, 0.0).rgb, onPicture(point, max(2.0 * rim * size, 0.01)));

    // Lines that are too fine for the display would shimmer, so they fade out.
    float lines = max(1.0, floor(zoom / LINE_PITCH + 0.5));
    float gap = (0.5 + 0.5 * cos(TAU * point.y * lines)) * smoothstep(1.8, 3.2, zoom / lines);
    // A bright beam is wider, and fills more of the gap.
    float brightness = max(beam.r, max(beam.g, beam.b));
    vec3 lit = beam * (1.06 - gap * mix(0.62, 0.44, brightness));

    // Only what outshines the background glows, so that dark ink on a light ground stays dark.
    vec3 spill = max(halo - background, 0.0) * vec3(0.78, 0.86, 0.95) * (1.0 - 0.3 * gap);
    spill *= 1.0 - 0.5 * hasColors;
    vec2 fromCentre = place - 0.5;
    float outward = dot(fromCentre, fromCentre);
    vec3 sheen = vec3(0.035, 0.045, 0.055) * max(0.0, 1.0 - 2.4 * outward);
    lit += (spill + sheen) * max(1.0 - lit, 0.0);
    color = framed(lit * (1.0 - 0.6 * outward * outward - 0.1 * outward));
}
