# What the shaders of lesson 18 are drawn on.
format: 1
technique: custom
light: {elevation: 45, azimuth: 20}
plane: {size: 8, centre: [0, 0, 1.5]}
camera: {target: [0, 1.4, 1.2], azimuth: 30, elevation: 18, distance: 11.5}
screen: {near: 1, far: 40}
objects:
  - {model: wall, position: [0, 0, -0.5], scale: 0.8}
projector: {position: [0, 1.8, 3.4], target: [0, 1.2, -0.5], fov: 46, near: 0.5, far: 5.5}
