#version 330 core
// Blurs the picture into the light that spreads through a tube's glass.

uniform sampler2D screen;
uniform vec2 size; // Of the blurred picture.
in vec2 place;
out vec4 color;

const int REACH = 4;

void main() {
    vec3 light = vec3(0.0);
    float total = 0.0;
    for (int y = -REACH; y <= REACH; y++) {
        for (int x = -REACH; x <= REACH; x++) {
            // A bright core, and a wide, faint halo.
            float squared = float(x * x + y * y);
            float weight = exp(-squared / 1.5) + 0.16 * exp(-squared / 7.0);
            light += weight * textureLod(screen, place + vec2(x, y) / size, 0.0).rgb;
            total += weight;
        }
    }
    color = vec4(light / total, 1.0);
}
