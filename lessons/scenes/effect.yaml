# What an effect file is drawn on when it is opened by itself.
format: 1
light: {elevation: 45, azimuth: 255, distance: 1.6, position: [-1.5, 4.5, 0]}
plane: {size: 8}
camera: {target: [0.5, 1.1, 0], azimuth: 10, elevation: 28, distance: 10.5}
screen: {near: 0.5, far: 50}
objects:
  - {model: tree}
