# How the lit house of lesson 16 is judged.
answer: lit.glsl
scenes:
  - says: The sun is on the other side.
    set: {light: {elevation: 25, azimuth: 300}}
  - says: The house has been moved and turned.
    set: {object: {position: [-0.8, 0.4, 0.5], rotation: [0, 70, 15]}}
  - says: The model is a ball, which has been made larger.
    set: {objects: [{model: ball, position: [0.4, 0, 0], scale: 1.4}]}
vary: {light.elevation: [20, 80], light.azimuth: [0, 360]}
mistakes:
  - name: The light's direction is reversed
    change: [["dot(n, -L)", "dot(n, L)"]]
    why: '`L` is the way that light travels. A face is lit when its normal points the other way, along `-L`.'
  - name: The light's direction is reversed
    change: [["max(dot(n, -L), 0.0)", "dot(n, L)"]]
    why: Use `-L`, which points towards the sun. Then keep the result from going below 0, with `max`.
  - name: The sun's light is missing
    change: [["uniform vec3 L;", "vec3 L;"]]
    why: '`facing` is 0 everywhere. The program sets `L` only if it is declared as a `uniform`.'
  - name: The dot product is not clamped
    change: [["max(dot(n, -L), 0.0)", "dot(n, -L)"]]
    why: It is negative on faces that are turned away, and makes them too dark. Use `max(…, 0.0)`.
  - name: The normal is moved like a point
    change: [["vec4(normal, 0.0)", "vec4(normal, 1.0)"]]
    why: With w = 1, the matrix adds the house's position to the normal. A direction needs w = 0.
  - name: The normal is still in model space
    change: [["(worldFromModel * n).xyz", "normal"]]
    why: '`L` is in world space, so the normal must be turned with the house first.'
  - name: The normal is not normalised
    change: [["normalize(worldNormal)", "worldNormal"]]
    why: A scaled model has scaled normals, and the dot product needs length 1.
