format: 1
light: {direction: [0.6, -0.8, 0], distance: 1.6}
plane: {point: [-2, 0, 1], size: 7, centre: [0.75, 0, 0]}
probe: [0, 2, 0]
camera: {target: [0.6, 1.2, 0], azimuth: 14, elevation: 22, distance: 11}
objects:
  - {model: pyramid, rotation: [0, 25, 0]}
  - {model: tree, position: [2.2, 0, -2.5], scale: 0.6}
