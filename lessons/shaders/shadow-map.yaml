# How the shadow maps of lesson 19 are judged.
answer: shadow-map.glsl
judge: shadow
scenes:
  - says: The sun is on the other side.
    set: {light: {elevation: 55, azimuth: 70}}
  - says: The sun is lower.
    set: {light: {elevation: 28, azimuth: 200}}
  - says: The objects have been moved.
    set: {objects: [{model: arch, position: [0.6, 0, -0.8], rotation: [0, 40, 0]}, {model: cube, position: [-1, 0, 1], stretch: [1.2, 0.35, 1.2]}]}
vary: {light.elevation: [35, 75], light.azimuth: [0, 360], camera.azimuth: [0, 360]}
mistakes:
  - name: The depth is not remapped
    change: [["ndc * 0.5 + 0.5", "vec3(ndc.xy * 0.5 + 0.5, ndc.z)"]]
    why: The map holds depths from 0 to 1. So z needs × 0.5 + 0.5, as x and y do.
  - fault: no-remap
    change: [["ndc * 0.5 + 0.5", "ndc"]]
  - name: The comparison is reversed
    change: [["<= stored", "> stored"]]
    why: A fragment is lit if it is no farther from the light than the stored depth.
  - fault: acne
    change: [["uniform float bias = ...;", "uniform float bias = 0.0;"]]
    why: Each surface shadows itself. Subtract a small bias from the fragment's depth.
  - fault: bias-sign
    change: [["depth - bias", "depth + bias"]]
  - fault: too-much-bias
    change: [["uniform float bias = ...;", "uniform float bias = 0.05;"]]
    why: The shadow comes away from the caster's foot. Use the least bias that removes the acne.
  - fault: too-much-bias
    change: [["uniform float bias = ...;", "uniform float bias = 0.1;"]]
    why: The shadow comes away from the caster's foot. Use the least bias that removes the acne.
  - fault: map-from-camera
    change: [["gl_Position = lightLens() * lightView() * world;", "gl_Position = clipFromWorld * world;"]]
  - name: The lookup uses model space
    change: [["mapClip = lightLens() * lightView() * world;", "mapClip = lightLens() * lightView() * position;"]]
    why: Both passes must take the same world position into the light's space.
