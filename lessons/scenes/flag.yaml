format: 1
light: {direction: [0.6, -0.8, 0], normalise: false, distance: 1}
plane: {point: [-1.75, 0, 0], size: 6, centre: [0.75, 0, 0]}
probe: [0, 2, 0]
camera: {target: [0.7, 1.1, 0], azimuth: 22, elevation: 22, distance: 9}
objects:
  - {model: flag}
  - {model: tree, position: [1.9, 0, -2.1], scale: 0.55}
