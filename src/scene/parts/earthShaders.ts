/** The shaders work in display values, which keeps the twilight soft and costs no conversion. */

const VERTEX = /* glsl */ `
  varying vec2 place;
  varying vec3 world;
  void main() {
    place = uv;
    world = (modelMatrix * vec4(position, 1.0)).xyz;
    gl_Position = projectionMatrix * viewMatrix * vec4(world, 1.0);
  }`;

export const GLOBE_SHADERS = {
  vertexShader: VERTEX,
  fragmentShader: /* glsl */ `
    uniform sampler2D day;
    uniform sampler2D night;
    uniform vec3 sun;
    uniform float radiiPerPixel;
    uniform float nightGlow;
    varying vec2 place;
    varying vec3 world;
    void main() {
      // How far from the Earth's centre this pixel's ray passes: 1 at the limb.
      float miss = length(cross(cameraPosition, normalize(world - cameraPosition)));
      float sunHeight = dot(world, sun);
      float daylight = smoothstep(-0.06, 0.1, sunHeight);
      vec3 ground = texture2D(day, place).rgb;
      ground = ground * (1.35 - 0.35 * ground) + vec3(0.02, 0.085, 0.16) * (1.0 - ground);
      vec3 colour = ground * (0.62 + 0.5 * max(sunHeight, 0.0));
      if (daylight < 1.0) {
        float lamps = smoothstep(0.16, 0.8, textureLod(night, place, 0.0).r);
        colour = mix(ground * nightGlow * vec3(0.75, 0.88, 1.15) + lamps * vec3(1.0, 0.78, 0.42), colour, daylight);
      }
      float haze = miss * miss;
      haze *= haze;
      haze *= haze;
      colour = mix(colour, vec3(0.4, 0.64, 0.98), haze * (0.08 + 0.36 * daylight));
      gl_FragColor = vec4(colour, clamp((1.0 - miss) / radiiPerPixel, 0.0, 1.0));
    }`,
};

export const ATMOSPHERE_RADII = 1.03;

/** For a ring that faces the camera, round the limb. */
export const ATMOSPHERE_SHADERS = {
  vertexShader: /* glsl */ `
    varying vec3 world;
    void main() {
      vec3 back = normalize(cameraPosition);
      vec3 right = normalize(cross(transpose(mat3(viewMatrix))[1], back));
      float perspective = inversesqrt(1.0 - 1.0 / dot(cameraPosition, cameraPosition));
      world = position.x * right + position.y * cross(back, right);
      gl_Position = projectionMatrix * viewMatrix * vec4(world * perspective, 1.0);
    }`,
  fragmentShader: /* glsl */ `
    uniform vec3 sun;
    varying vec3 world;
    void main() {
      float thinning = clamp((${ATMOSPHERE_RADII} - length(world)) / (${ATMOSPHERE_RADII} - 1.0), 0.0, 1.0);
      float daylight = smoothstep(-0.3, 0.2, dot(world, sun));
      gl_FragColor = vec4(0.36, 0.6, 0.98, thinning * thinning * (0.2 + 0.55 * daylight));
    }`,
};
