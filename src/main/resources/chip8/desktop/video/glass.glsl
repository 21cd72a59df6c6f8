#version 330 core
// What the looks share: a pane with round corners, which reaches a little beyond the picture.

uniform sampler2D screen;
uniform vec2 size;  // The game's columns and rows.
uniform float zoom; // The display's pixels for one of the game's.
uniform vec2 rim;   // How far the pane reaches out, as a part of the picture.
uniform float hasColors; // 1 if the screen has colours of its own, and so no one background.
uniform vec3 background;
uniform vec3 surround;
in vec2 place;      // From 0 to 1 across the picture.
out vec4 color;

// 1 on the picture and 0 off it, at a point in the game's pixels.
float onPicture(vec2 point, vec2 softness) {
    vec2 inside = clamp(min(point, size - point) / softness + 0.5, 0.0, 1.0);
    return inside.x * inside.y;
}

// The colour at a point, where neighbours blend over so much of a pixel.
vec3 colorAt(vec2 point, vec2 softness) {
    vec2 seam = floor(point + 0.5);
    vec2 eased = seam + clamp((point - seam) / softness, -0.5, 0.5);
    return mix(background, textureLod(screen, eased / size, 0.0).rgb, onPicture(point, softness));
}

// How far inside the pane's edge this is, in the display's pixels.
float depth() {
    float radius = 1.5 * rim.x * size.x * zoom;
    vec2 corner = (abs(place - 0.5) - 0.5 - rim) * size * zoom + radius;
    return radius - length(max(corner, 0.0)) - min(max(corner.x, corner.y), 0.0);
}

// Sinks the pane into its surround, which shades its edge.
vec4 framed(vec3 pane) {
    float inside = depth();
    float shade = 1.0 - clamp(inside / max(rim.x * size.x * zoom, 0.01), 0.0, 1.0);
    return vec4(mix(surround, pane * (1.0 - 0.5 * shade * shade), clamp(inside + 0.5, 0.0, 1.0)), 1.0);
}
