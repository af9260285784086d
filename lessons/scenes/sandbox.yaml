# What the sandbox starts with, and where a model stands when it is opened.
format: 1
light: {elevation: 40, azimuth: 255, distance: 1.6, position: [-1.5, 3.75, 0]}
plane: {point: [-2.5, 0, 1], size: 8, centre: [0, 0, 0]}
camera: {target: [0.3, 1.2, 0], azimuth: 10, elevation: 24, distance: 12}
objects:
  - {model: tree}
