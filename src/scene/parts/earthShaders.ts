/** Lighting is computed in linear space, with gamma approximated as 2. */

const AIR_GLSL = /* glsl */ `
  uniform vec3 sun;
  // The atmosphere is blue by day, orange along the terminator and almost black at night.
  vec3 airLight(float sunHeight) {
    float dusk = 1.0 - smoothstep(0.0, 0.17, abs(sunHeight - 0.01));
    return vec3(0.006, 0.012, 0.035) + mix(vec3(0.2, 0.43, 1.0), vec3(1.0, 0.36, 0.12), 0.8 * dusk) * smoothstep(-0.2, 0.3, sunHeight);
  }
  `;

/** Noise of half a colour level hides banding in dark gradients. */
const DITHER_GLSL = /* glsl */ `
  float dither() {
    return (fract(dot(gl_FragCoord.xy, vec2(0.7548777, 0.5698403))) - 0.5) / 255.0;
  }`;

// `facing` is the cosine of the camera's zenith angle. `glintOffset` runs from the normal to the Sun's half-vector.
const GLOBE_VARYINGS_GLSL = /* glsl */ `
  varying vec2 vUv;
  varying vec3 world;
  varying vec3 light;
  varying vec3 air;
  varying float facing;
  varying float pixelsPerRadius;
  #ifndef PLAIN
    varying float sunHeight;
    varying vec3 glintOffset;
  #endif`;

/** The city lights show where the sine of the Sun's elevation is below this value. */
export const CITY_LIGHTS_SUN_SINE = 0.03;

/**
 * Slowly varying terms are computed per vertex. Defining PLAIN omits the Sun glint and the dithering. CITY_LIGHTS and RIM
 * add work that only part of the globe needs.
 */
export const GLOBE_SHADERS = {
  vertexShader: /* glsl */ `${AIR_GLSL}${GLOBE_VARYINGS_GLSL}
    uniform float nightGlow;
    uniform float exposure;
    uniform float pixelRad;
    void main() {
      vUv = uv;
      world = (modelMatrix * vec4(position, 1.0)).xyz;
      float height = dot(world, sun);
      vec3 sunlight = mix(vec3(1.0, 0.5, 0.26), vec3(1.0), smoothstep(0.0, 0.25, height));
      float day = smoothstep(-0.12, 0.16, height);
      light = exposure * sunlight * day * (0.26 + 1.3 * max(height, 0.0)) + nightGlow * vec3(0.62, 0.82, 1.25) * (1.0 - 0.7 * day);
      air = airLight(height);
      float range = distance(cameraPosition, world);
      vec3 toCamera = (cameraPosition - world) / range;
      facing = dot(toCamera, world);
      pixelsPerRadius = 1.0 / (range * pixelRad);
      #ifndef PLAIN
        sunHeight = height;
        glintOffset = normalize(toCamera + sun) - world;
      #endif
      gl_Position = projectionMatrix * viewMatrix * vec4(world, 1.0);
    }`,
  fragmentShader: /* glsl */ `${DITHER_GLSL}${GLOBE_VARYINGS_GLSL}
    uniform sampler2D day;
    uniform sampler2D night;
    uniform float limb;
    float eighthPower(float value) {
      float square = value * value;
      float fourth = square * square;
      return fourth * fourth;
    }
    void main() {
      vec3 ground = texture2D(day, vUv).rgb;
      vec3 colour = (ground * ground + 0.1 * ground * (1.0 - ground)) * light;
      #ifdef CITY_LIGHTS
        if (sunHeight < ${CITY_LIGHTS_SUN_SINE}) {
          float cityLights = smoothstep(0.18, 0.9, textureLod(night, vUv, 0.0).r);
          colour += cityLights * smoothstep(${CITY_LIGHTS_SUN_SINE}, -0.1, sunHeight) * vec3(1.0, 0.62, 0.24);
        }
      #endif
      #ifndef PLAIN
        float water = smoothstep(0.08, 0.18, ground.b - ground.r);
        // The 8th and 64th powers of this value are close to two Gaussian lobes, and cost less than exp.
        float lobe = max(1.0 - 2.1 * dot(glintOffset, glintOffset), 0.0);
        float wide = eighthPower(lobe);
        colour += water * light * (0.045 * wide * vec3(0.5, 0.8, 1.0) + 0.07 * eighthPower(wide));
      #endif
      float haze = 0.022 / (0.03 + max(facing, 0.0));
      colour = sqrt(mix(colour, air, haze * (1.0 - 0.6 * facing)));
      #ifndef PLAIN
        colour += dither();
      #endif
      gl_FragColor = vec4(colour, 1.0);
      #ifdef RIM
        // This approximates how far inside the limb the pixel's ray passes, to antialias the outline.
        float inside = 0.5 * (limb - dot(world, world) + facing * facing);
        gl_FragColor.a = clamp(inside * pixelsPerRadius, 0.0, 1.0);
      #endif
    }`,
};

export const ATMOSPHERE_RADII = 1.075;

/** Shades a ring around the limb. A vertex at radius r moves to the tangent point of a view ray that passes r from the centre. */
export const ATMOSPHERE_SHADERS = {
  vertexShader: /* glsl */ `${AIR_GLSL}
    varying float height;
    varying vec3 air;
    void main() {
      float range = length(cameraPosition);
      vec3 back = cameraPosition / range;
      vec3 right = normalize(cross(abs(back.y) < 0.9 ? vec3(0.0, 1.0, 0.0) : vec3(1.0, 0.0, 0.0), back));
      vec3 outward = normalize(position.x * right + position.y * cross(back, right));
      float miss = min(length(position.xy), 0.999 * range);
      vec3 world = miss * (back * miss / range + outward * sqrt(1.0 - miss * miss / (range * range)));
      height = miss - 1.0;
      air = sqrt(airLight(dot(world, sun) / miss));
      gl_Position = projectionMatrix * viewMatrix * vec4(world, 1.0);
    }`,
  fragmentShader: /* glsl */ `${DITHER_GLSL}
    varying float height;
    varying vec3 air;
    void main() {
      float above = max(height, 0.0);
      float glow = (0.6 * exp(-above / 0.004) + 0.4 * exp(-above / 0.016)) * (1.0 - above / ${ATMOSPHERE_RADII - 1});
      gl_FragColor = vec4(0.9 * air, glow + dither());
    }`,
};
