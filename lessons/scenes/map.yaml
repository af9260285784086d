# What the shaders of lesson 19 are drawn on. All of it is within 4 of the origin.
format: 1
technique: custom
light: {elevation: 42, azimuth: 290, distance: 1}
plane: {size: 5.6}
probe: [-0.9, 2, 0.4]
camera: {target: [0.1, 0.9, 0], azimuth: -15, elevation: 30, distance: 9.5}
screen: {near: 1, far: 40}
objects:
  - {model: pawn, position: [-0.9, 0, 0.4]}
  - {model: stairs, position: [1.1, 0, -0.1], rotation: [0, -90, 0], scale: 0.8}
