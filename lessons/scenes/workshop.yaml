# What the shaders of lesson 16 are drawn on.
format: 1
technique: custom
light: {elevation: 45, azimuth: 60, distance: 2.3}
plane: {size: 6}
probe: [1, 1, -0.5]
camera: {target: [0.8, 1.1, 0], azimuth: 15, elevation: 22, distance: 9.5}
objects:
  - {model: house, position: [1, 0, -0.5], rotation: [0, -30, 0]}
