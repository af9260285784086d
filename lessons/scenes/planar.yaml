# What the shaders of lesson 17 are drawn on.
format: 1
technique: custom
light: {elevation: 48, azimuth: 235, distance: 0.9}
plane: {size: 7, centre: [0.6, 0, 0.4]}
probe: [0, 2, 0]
camera: {target: [0.6, 0.9, 0.4], azimuth: 8, elevation: 32, distance: 9}
screen: {near: 1, far: 40}
objects:
  - {model: knot}
